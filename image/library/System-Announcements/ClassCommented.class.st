"
A class has been given a comment.
"
Class {
	#name : 'ClassCommented',
	#superclass : 'ClassAnnouncement',
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}

{ #category : 'accessing' }
ClassCommented >> classCommented [
	^ classAffected
]

{ #category : 'accessing' }
ClassCommented >> newComment [
	^ classAffected comment
]

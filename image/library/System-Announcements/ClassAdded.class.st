"
A class has been installed under a new name.
"
Class {
	#name : 'ClassAdded',
	#superclass : 'ClassAnnouncement',
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}

{ #category : 'accessing' }
ClassAdded >> classAdded [
	^ classAffected
]

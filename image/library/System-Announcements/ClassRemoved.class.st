"
A class has been removed from the globals.
"
Class {
	#name : 'ClassRemoved',
	#superclass : 'ClassAnnouncement',
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}

{ #category : 'accessing' }
ClassRemoved >> classRemoved [
	^ classAffected
]

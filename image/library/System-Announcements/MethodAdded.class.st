"
A class has a method for a new selector.
"
Class {
	#name : 'MethodAdded',
	#superclass : 'MethodAnnouncement',
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}

{ #category : 'accessing' }
MethodAdded >> methodAdded [
	^ method
]

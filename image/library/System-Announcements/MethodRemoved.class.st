"
A class has lost a method.
"
Class {
	#name : 'MethodRemoved',
	#superclass : 'MethodAnnouncement',
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}

{ #category : 'accessing' }
MethodRemoved >> methodRemoved [
	^ method
]

"
A method has taken the place of another.
"
Class {
	#name : 'MethodModified',
	#superclass : 'MethodAnnouncement',
	#instVars : [ 'oldMethod' ],
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}

{ #category : 'instance creation' }
MethodModified class >> methodChangedFrom: oldMethod to: newMethod [
	^ (self method: newMethod) oldMethod: oldMethod; yourself
]

{ #category : 'accessing' }
MethodModified >> newMethod [
	^ method
]

{ #category : 'accessing' }
MethodModified >> oldMethod [
	^ oldMethod
]

{ #category : 'accessing' }
MethodModified >> oldMethod: aMethod [
	oldMethod := aMethod
]

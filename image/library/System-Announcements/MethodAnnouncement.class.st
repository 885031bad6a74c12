"
A change to a method.
"
Class {
	#name : 'MethodAnnouncement',
	#superclass : 'SystemAnnouncement',
	#instVars : [ 'method' ],
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}

{ #category : 'instance creation' }
MethodAnnouncement class >> method: aMethod [
	^ self new method: aMethod; yourself
]

{ #category : 'accessing' }
MethodAnnouncement >> method [
	^ method
]

{ #category : 'accessing' }
MethodAnnouncement >> method: aMethod [
	method := aMethod
]

{ #category : 'accessing' }
MethodAnnouncement >> methodAffected [
	^ method
]

{ #category : 'accessing' }
MethodAnnouncement >> methodClass [
	^ method methodClass
]

{ #category : 'accessing' }
MethodAnnouncement >> methodOrigin [
	^ method origin
]

{ #category : 'accessing' }
MethodAnnouncement >> methodPackage [
	^ method package
]

{ #category : 'accessing' }
MethodAnnouncement >> classAffected [
	^ self methodClass
]

{ #category : 'accessing' }
MethodAnnouncement >> packagesAffected [
	^ { self methodPackage }
]

{ #category : 'accessing' }
MethodAnnouncement >> selector [
	^ method selector
]

{ #category : 'accessing' }
MethodAnnouncement >> protocol [
	^ method protocol
]

"
One subscriber's interest in one kind of announcement.
"
Class {
	#name : 'AnnouncementSubscription',
	#superclass : 'Object',
	#instVars : [
		'announcer',
		'announcementClass',
		'action',
		'subscriber'
	],
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}

{ #category : 'initialization' }
AnnouncementSubscription >> setAnnouncer: anAnnouncer kind: aClass action: aBlock subscriber: anObject [
	announcer := anAnnouncer.
	announcementClass := aClass.
	action := aBlock.
	subscriber := anObject
]

{ #category : 'accessing' }
AnnouncementSubscription >> announcer [
	^ announcer
]

{ #category : 'accessing' }
AnnouncementSubscription >> announcementClass [
	^ announcementClass
]

{ #category : 'accessing' }
AnnouncementSubscription >> action [
	^ action
]

{ #category : 'accessing' }
AnnouncementSubscription >> subscriber [
	^ subscriber
]

{ #category : 'accessing' }
AnnouncementSubscription >> announcer: anAnnouncer [
	announcer := anAnnouncer
]

{ #category : 'accessing' }
AnnouncementSubscription >> announcementClass: aClass [
	announcementClass := aClass
]

{ #category : 'accessing' }
AnnouncementSubscription >> action: aValuable [
	action := aValuable
]

{ #category : 'accessing' }
AnnouncementSubscription >> subscriber: anObject [
	subscriber := anObject
]

{ #category : 'accessing' }
AnnouncementSubscription >> valuable: aValuable [
	self action: aValuable; subscriber: aValuable receiver
]

{ #category : 'announcing' }
AnnouncementSubscription >> deliver: anAnnouncement [
	action cull: anAnnouncement cull: announcer
]

{ #category : 'testing' }
AnnouncementSubscription >> isLive [
	^ true
]

{ #category : 'testing' }
AnnouncementSubscription >> handlesAnnouncement: anAnnouncement [
	^ announcementClass handlesAnnouncement: anAnnouncement
]

{ #category : 'converting' }
AnnouncementSubscription >> makeStrong [
	^ self
]

{ #category : 'converting' }
AnnouncementSubscription >> makeWeak [
	"Answers the subscription that takes my place."
	action isBlock ifTrue: [ ^ self error: 'A block keeps its subscriber alive: subscribe with #when:send:to:' ].
	^ announcer replace: self with: (WeakAnnouncementSubscription new
		setAnnouncer: announcer
		kind: announcementClass
		action: (WeakMessageSend receiver: action receiver selector: action selector)
		subscriber: nil)
]

{ #category : 'removing' }
AnnouncementSubscription >> unregister [
	announcer removeSubscription: self
]

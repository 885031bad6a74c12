"
A subscription that ends when its subscriber dies. Either the action is a WeakMessageSend to it, or the variable subscriber is a WeakArray of it.
"
Class {
	#name : 'WeakAnnouncementSubscription',
	#superclass : 'AnnouncementSubscription',
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}

{ #category : 'testing' }
WeakAnnouncementSubscription >> isLive [
	^ subscriber ifNil: [ action isValid ] ifNotNil: [ subscriber first notNil ]
]

{ #category : 'testing' }
WeakAnnouncementSubscription >> handlesAnnouncement: anAnnouncement [
	^ self isLive and: [ super handlesAnnouncement: anAnnouncement ]
]

{ #category : 'accessing' }
WeakAnnouncementSubscription >> subscriber [
	^ subscriber ifNil: [ action receiver ] ifNotNil: [ subscriber first ]
]

{ #category : 'accessing' }
WeakAnnouncementSubscription >> subscriber: anObject [
	subscriber := WeakArray with: anObject
]

{ #category : 'converting' }
WeakAnnouncementSubscription >> makeWeak [
	^ self
]

{ #category : 'converting' }
WeakAnnouncementSubscription >> makeStrong [
	"Answers the subscription that takes my place."
	| held |
	held := self subscriber ifNil: [ ^ self ].
	^ announcer replace: self with: (AnnouncementSubscription new
		setAnnouncer: announcer
		kind: announcementClass
		action: (subscriber ifNil: [ MessageSend receiver: held selector: action selector ] ifNotNil: [ action ])
		subscriber: held)
]

"
What Announcer>>weak answers.
"
Class {
	#name : 'WeakSubscriptionBuilder',
	#superclass : 'Object',
	#instVars : [
		'announcer'
	],
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}

{ #category : 'instance creation' }
WeakSubscriptionBuilder class >> on: anAnnouncer [
	^ self new setAnnouncer: anAnnouncer
]

{ #category : 'subscribing' }
WeakSubscriptionBuilder >> when: aClass send: selector to: subscriber [
	| action |
	action := WeakMessageSend receiver: subscriber selector: selector.
	^ announcer add: (WeakAnnouncementSubscription new setAnnouncer: announcer kind: aClass action: action subscriber: nil)
]

{ #category : 'subscribing' }
WeakSubscriptionBuilder >> when: aClass do: aBlock for: subscriber [
	"aBlock is held strongly. If it refers to the subscriber, that lives as long as the announcer."
	^ announcer add: (WeakAnnouncementSubscription new
		setAnnouncer: announcer kind: aClass action: aBlock subscriber: (WeakArray with: subscriber))
]

{ #category : 'subscribing' }
WeakSubscriptionBuilder >> when: aClass do: aBlock [
	^ self when: aClass do: aBlock for: aBlock receiver
]

{ #category : 'subscribing' }
WeakSubscriptionBuilder >> weak [
	^ self
]

{ #category : 'private' }
WeakSubscriptionBuilder >> setAnnouncer: anAnnouncer [
	announcer := anAnnouncer
]

"
The subscriptions of an Announcer, as its #subscriptions answers them.
"
Class {
	#name : 'SubscriptionRegistry',
	#superclass : 'Object',
	#instVars : [ 'announcer' ],
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}

{ #category : 'instance creation' }
SubscriptionRegistry class >> of: anAnnouncer [
	^ self new setAnnouncer: anAnnouncer
]

{ #category : 'accessing' }
SubscriptionRegistry >> subscriptions [
	^ announcer liveSubscriptions
]

{ #category : 'accessing' }
SubscriptionRegistry >> numberOfSubscriptions [
	^ self subscriptions size
]

{ #category : 'accessing' }
SubscriptionRegistry >> subscriptionsHandling: anAnnouncement [
	^ announcer subscriptionsHandling: anAnnouncement
]

{ #category : 'accessing' }
SubscriptionRegistry >> subscriptionsOf: subscriber do: aBlock [
	self subscriptions do: [ :each | each subscriber == subscriber ifTrue: [ aBlock value: each ] ]
]

{ #category : 'adding and removing' }
SubscriptionRegistry >> add: aSubscription [
	^ announcer add: aSubscription
]

{ #category : 'adding and removing' }
SubscriptionRegistry >> remove: aSubscription [
	announcer removeSubscription: aSubscription
]

{ #category : 'adding and removing' }
SubscriptionRegistry >> removeSubscriber: subscriber [
	announcer unsubscribe: subscriber
]

{ #category : 'adding and removing' }
SubscriptionRegistry >> reset [
	announcer updateSubscriptions: [ :all | #(  ) ]
]

{ #category : 'private' }
SubscriptionRegistry >> setAnnouncer: anAnnouncer [
	announcer := anAnnouncer
]

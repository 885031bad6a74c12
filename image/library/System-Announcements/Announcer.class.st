"
Delivers announcements to those who have subscribed to their class or to a superclass of it, in the order of subscription.

subscriptions is replaced and never changed in place, so an action may subscribe or unsubscribe during a delivery.
"
Class {
	#name : 'Announcer',
	#superclass : 'Object',
	#instVars : [
		'subscriptions'
	],
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}

{ #category : 'initialization' }
Announcer >> initialize [

	subscriptions := #()
]

{ #category : 'announcing' }
Announcer >> announce: announcementOrClass [

	| event |
	event := announcementOrClass asAnnouncement.
	subscriptions do: [ :each | each deliver: event ].
	^ event
]

{ #category : 'subscribing' }
Announcer >> when: aClass do: aBlock [

	^ self when: aClass do: aBlock for: aBlock receiver
]

{ #category : 'subscribing' }
Announcer >> when: aClass send: selector to: subscriber [

	^ self when: aClass do: (MessageSend receiver: subscriber selector: selector) for: subscriber
]

{ #category : 'subscribing' }
Announcer >> when: aClass do: aBlock for: subscriber [

	| added |
	added := AnnouncementSubscription new setAnnouncer: self kind: aClass action: aBlock subscriber: subscriber.
	subscriptions := subscriptions copyWith: added.
	^ added
]

{ #category : 'subscribing' }
Announcer >> unsubscribe: subscriber [

	subscriptions := subscriptions reject: [ :each | each subscriber == subscriber ]
]

{ #category : 'subscribing' }
Announcer >> removeSubscription: aSubscription [

	subscriptions := subscriptions copyWithout: aSubscription
]

{ #category : 'accessing' }
Announcer >> numberOfSubscriptions [

	^ subscriptions size
]

{ #category : 'accessing' }
Announcer >> hasSubscriber: subscriber [

	^ subscriptions anySatisfy: [ :each | each subscriber == subscriber ]
]

"
Delivers announcements to those who have subscribed to their class or to a superclass of it, in the order of subscription.
Both variables are replaced atomically and never changed in place, so any process or action may subscribe or unsubscribe during a delivery.
withheld is nil, except while I am suspended: then it has a queue for each suspension, the latest last.
"
Class {
	#name : 'Announcer',
	#superclass : 'Object',
	#instVars : [ 'subscriptions', 'withheld' ],
	#classVars : [ 'Prevented' ],
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}

{ #category : 'class initialization' }
Announcer class >> initialize [
	Prevented ifNil: [ Prevented := DynamicVariable new ]
]

{ #category : 'initialization' }
Announcer >> initialize [
	subscriptions := #()
]

{ #category : 'announcing' }
Announcer >> announce: announcementOrClass [
	| event interested |
	event := announcementOrClass asAnnouncement.
	(self prevents: event) ifTrue: [ ^ event ].
	withheld ifNotNil: [ :queues |
		queues last nextPut: announcementOrClass.
		^ event ].
	interested := self subscriptionsHandling: event.
	(interested notEmpty and: [ event isKindOf: Announcement ]) ifTrue: [ event prepareForDelivery ].
	self deliver: event to: interested from: 1.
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
	^ self add: (AnnouncementSubscription new setAnnouncer: self kind: aClass action: aBlock subscriber: subscriber)
]

{ #category : 'subscribing' }
Announcer >> unsubscribe: subscriber [
	self updateSubscriptions: [ :all | all reject: [ :each | each subscriber == subscriber ] ]
]

{ #category : 'subscribing' }
Announcer >> removeSubscription: aSubscription [
	self updateSubscriptions: [ :all | all copyWithout: aSubscription ]
]

{ #category : 'subscribing' }
Announcer >> weak [
	"What is subscribed through the answer does not keep its subscriber alive."
	^ WeakSubscriptionBuilder on: self
]

{ #category : 'subscribing' }
Announcer >> basicSubscribe: aSubscription [
	^ self add: aSubscription
]

{ #category : 'subscribing' }
Announcer >> replace: aSubscription with: another [
	self updateSubscriptions: [ :all | all collect: [ :each | each == aSubscription ifTrue: [ another ] ifFalse: [ each ] ] ].
	^ another
]

{ #category : 'accessing' }
Announcer >> numberOfSubscriptions [
	^ subscriptions count: [ :each | each isLive ]
]

{ #category : 'accessing' }
Announcer >> hasSubscriber: subscriber [
	^ subscriptions anySatisfy: [ :each | each subscriber == subscriber ]
]

{ #category : 'accessing' }
Announcer >> subscriptionsForClass: aClass [
	"The subscribers that are of that kind."
	^ subscriptions collect: [ :each | each subscriber ] thenSelect: [ :each | each isKindOf: aClass ]
]

{ #category : 'accessing' }
Announcer >> subscriptions [
	^ SubscriptionRegistry of: self
]

{ #category : 'accessing' }
Announcer >> liveSubscriptions [
	^ subscriptions select: [ :each | each isLive ]
]

{ #category : 'accessing' }
Announcer >> subscriptionsHandling: anAnnouncement [
	^ subscriptions select: [ :each | each handlesAnnouncement: anAnnouncement ]
]

{ #category : 'suspending' }
Announcer >> isSuspended [
	^ withheld notNil
]

{ #category : 'suspending' }
Announcer >> suspendAllWhile: aBlock [
	"What is announced meanwhile is dropped. Answers the value of aBlock."
	^ self withholdIn: WaitfreeQueue new while: aBlock
]

{ #category : 'suspending' }
Announcer >> suspendAllWhileStoring: aBlock [
	"Answers what was announced meanwhile, which is not delivered. A suspension around this one has it too."
	| stored |
	stored := self withheldWhile: aBlock.
	withheld ifNotNil: [ :queues | stored do: [ :each | queues last nextPut: each ] ].
	^ stored
]

{ #category : 'suspending' }
Announcer >> delayAnnouncementsAfter: aBlock [
	(self withheldWhile: aBlock) do: [ :each | self announce: each ]
]

{ #category : 'suspending' }
Announcer >> prevent: aClass during: aBlock [
	"Drops the announcements of that kind that this process makes meanwhile."
	^ Prevented value: ((Prevented value ifNil: [ #(  ) ]) copyWith: self -> aClass) during: aBlock
]

{ #category : 'testing' }
Announcer >> handleSubscriberClass: aClass [
	^ (self subscriptionsForClass: aClass) notEmpty
]

{ #category : 'for subclasses' }
Announcer >> emulatedVariableNames [
	^ #( registry )
]

{ #category : 'for subclasses' }
Announcer >> emulatedVariableAt: aSymbol [
	^ self subscriptions
]

{ #category : 'private' }
Announcer >> add: aSubscription [
	self updateSubscriptions: [ :all | (all select: [ :each | each isLive ]) copyWith: aSubscription ].
	^ aSubscription
]

{ #category : 'private' }
Announcer >> prevents: anAnnouncement [
	^ (Prevented value ifNil: [ ^ false ]) anySatisfy: [ :each | each key == self and: [ each value handlesAnnouncement: anAnnouncement ] ]
]

{ #category : 'private' }
Announcer >> deliver: event to: interested from: first [
	"An action that fails does not keep the news from the others."
	| index |
	index := first.
	[
		[ index <= interested size ] whileTrue: [
			index := index + 1.
			(interested at: index - 1) deliver: event ] ] ifCurtailed: [ self deliver: event to: interested from: index ]
]

{ #category : 'private' }
Announcer >> withheldWhile: aBlock [
	| queue stored |
	queue := WaitfreeQueue new.
	self withholdIn: queue while: aBlock.
	stored := OrderedCollection new.
	queue flush: [ :each | stored add: each ].
	^ stored
]

{ #category : 'private' }
Announcer >> withholdIn: aQueue while: aBlock [
	^ [
		self update: 2 by: [ :queues | (queues ifNil: [ #(  ) ]) copyWith: aQueue ].
		aBlock value ] ensure: [
			self update: 2 by: [ :queues | queues ifNotNil: [ (queues copyWithout: aQueue) ifEmpty: [ nil ] ifNotEmpty: [ :rest | rest ] ] ] ]
]

{ #category : 'private' }
Announcer >> updateSubscriptions: aBlock [
	self update: 1 by: aBlock
]

{ #category : 'private' }
Announcer >> update: index by: aBlock [
	| old |
	[
		old := self instVarAt: index.
		self variableAt: index ifSame: old put: (aBlock value: old) ] whileFalse
]

{ #category : 'private' }
Announcer >> variableAt: index ifSame: old put: new [
	<primitive: 'objectCompareAndSet'>
	^ self primitiveFailed: #variableAt:ifSame:put:
]

"
Narrowed, weak and concurrent subscriptions, and jobs.
"
Class {
	#name : 'SubscribingTest',
	#superclass : 'TestCase',
	#instVars : [ 'announcer', 'heard' ],
	#category : 'System-Tests',
	#package : 'System-Tests'
}

{ #category : 'running' }
SubscribingTest >> setUp [
	announcer := Announcer new.
	heard := OrderedCollection new
]

{ #category : 'running' }
SubscribingTest >> tearDown [
	Job jobAnnouncer unsubscribe: self.
	SystemAnnouncer uniqueInstance unsubscribe: self
]

{ #category : 'tests' }
SubscribingTest >> testAConditionNarrowsASubscription [
	| wanted |
	wanted := Announcement new.
	announcer when: (Announcement where: [ :event | event == wanted ]) send: #add: to: heard.
	announcer announce: Announcement new; announce: wanted.
	self assert: heard asArray equals: { wanted }
]

{ #category : 'tests' }
SubscribingTest >> testAKindMayBePreventedInOneProcess [
	announcer when: #one send: #add: to: heard; when: #two send: #add: to: heard.
	announcer prevent: #one during: [
		announcer announce: #one; announce: #two.
		[ announcer announce: #one ] forkAndWait ].
	self assert: heard asArray equals: #( two one )
]

{ #category : 'tests' }
SubscribingTest >> testAFailingActionDoesNotSilenceTheOthers [
	announcer when: #news do: [ 1 / 0 ] for: self; when: #news send: #add: to: heard.
	self should: [ announcer announce: #news ] raise: ZeroDivide.
	self assert: heard asArray equals: #( news )
]

{ #category : 'tests' }
SubscribingTest >> testNestedDelaysDeliverOnce [
	announcer when: #news send: #add: to: heard.
	announcer delayAnnouncementsAfter: [
		announcer delayAnnouncementsAfter: [ announcer announce: #news ].
		self assertEmpty: heard ].
	self assert: heard asArray equals: #( news )
]

{ #category : 'tests' }
SubscribingTest >> testProcessesLoseNoSubscriptionAndLeaveNoSuspension [
	(1 to: 300) parallelDo: [ :each | announcer suspendAllWhile: [ announcer when: #news send: #yourself to: each ] ].
	self assert: announcer subscriptions numberOfSubscriptions equals: 300.
	self deny: announcer isSuspended
]

{ #category : 'tests' }
SubscribingTest >> testASubscriptionMayChangeItsStrength [
	(announcer when: #news send: #yourself to: Object new) makeWeak.
	announcer weak when: #news do: [ heard add: #dead ] for: Object new.
	(announcer weak when: #news send: #add: to: heard) makeStrong.
	Smalltalk garbageCollect.
	announcer announce: #news.
	self assert: announcer numberOfSubscriptions equals: 1.
	self assert: heard asArray equals: #( news )
]

{ #category : 'tests' }
SubscribingTest >> testAJobAnnouncesItsProgress [
	Job jobAnnouncer when: JobAnnouncement do: [ :event | heard add: event class name -> event progress ] for: self.
	self assert: ('Counting' displayProgressFrom: 10 to: 14 during: [ :job | job increment; title ]) equals: 'Counting'.
	self assert: heard asArray equals: { #JobStart -> 0.0. #JobChange -> 0.25. #JobEnd -> 0.25 }
]

{ #category : 'tests' }
SubscribingTest >> testJobsNestAndEndWhenTheyFail [
	[ :outer |
		self should: [ [ heard add: Job current parent; addAll: outer children. 1 / 0 ] asJob run ] raise: ZeroDivide.
		self assert: heard first identicalTo: outer.
		self deny: heard second isRunning.
		self assertEmpty: outer children ] asJob run.
	self assert: Job current isNil
]

{ #category : 'tests' }
SubscribingTest >> testEnumerationWithProgressVisitsAll [
	#( 1 2 ) do: [ :each | heard add: Job current title ] displayingProgress: [ :each | each printString ] every: 0.
	self assert: heard asArray equals: #( '1' '2' )
]

{ #category : 'tests' }
SubscribingTest >> testChangesToCodeAreAnnounced [
	| factory class |
	factory := ClassFactoryForTestCase new.
	SystemAnnouncer uniqueInstance when: SystemAnnouncement do: [ :event | heard add: event ] for: self.
	[
		class := factory newClass.
		class compile: 'one ^ 1'; compile: 'one ^ 2'; compileSilently: 'two ^ 2'; removeSelector: #one.
		class rename: factory newBehaviorName.
		factory update: class to: [ :builder | builder slots: #( a ) ] ] ensure: [ factory cleanUp ].
	self
		assert: (heard collect: [ :each | each class name ] as: Array)
		equals: #( ClassAdded MethodAdded MethodModified MethodRemoved ClassRenamed ClassModifiedClassDefinition ClassModificationApplied ClassRemoved ).
	self assert: (heard allSatisfy: [ :each | each classAffected == class ]).
	self assert: heard third oldMethod identicalTo: heard second method
]

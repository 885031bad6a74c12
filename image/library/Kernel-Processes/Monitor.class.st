"
A lock whose holder may let go of it until another process signals. A signal may name an event, to wake only those that wait for it.
"
Class {
	#name : 'Monitor',
	#superclass : 'Mutex',
	#instVars : [ 'waiters', 'entries' ],
	#package : 'Kernel-Processes'
}

{ #category : 'initialization' }
Monitor >> initialize [
	super initialize.
	waiters := OrderedCollection new.
	entries := OrderedCollection new
]

{ #category : 'waiting' }
Monitor >> wait [
	^ self waitFor: nil maxMilliseconds: nil
]

{ #category : 'waiting' }
Monitor >> waitMaxMilliseconds: milliseconds [
	^ self waitFor: nil maxMilliseconds: milliseconds
]

{ #category : 'waiting' }
Monitor >> waitMaxSeconds: seconds [
	^ self waitMaxMilliseconds: seconds * 1000
]

{ #category : 'waiting' }
Monitor >> waitFor: event [
	^ self waitFor: event maxMilliseconds: nil
]

{ #category : 'waiting' }
Monitor >> waitFor: event maxMilliseconds: milliseconds [
	| waiter |
	self checkOwner.
	waiter := event -> Semaphore new.
	[
		waiters add: waiter.
		self releaseDuring: [
			milliseconds ifNil: [ waiter value wait ] ifNotNil: [ waiter value waitTimeoutMSecs: milliseconds ] ]
	] ensure: [ waiters remove: waiter ifAbsent: [ ] ]
]

{ #category : 'waiting' }
Monitor >> waitWhile: aBlock [
	^ self waitWhile: aBlock for: nil
]

{ #category : 'waiting' }
Monitor >> waitUntil: aBlock [
	^ self waitUntil: aBlock for: nil
]

{ #category : 'waiting' }
Monitor >> waitWhile: aBlock for: event [
	self checkOwner.
	aBlock whileTrue: [ self waitFor: event ]
]

{ #category : 'waiting' }
Monitor >> waitUntil: aBlock for: event [
	^ self waitWhile: [ aBlock value not ] for: event
]

{ #category : 'waiting' }
Monitor >> waitWhile: aBlock for: event maxMilliseconds: milliseconds [
	| deadline remaining |
	deadline := ProcessorScheduler current clock + (milliseconds * 1000).
	[ aBlock value and: [ (remaining := deadline - ProcessorScheduler current clock) > 0 ] ]
		whileTrue: [ self waitFor: event maxMilliseconds: remaining / 1000 ]
]

{ #category : 'waiting' }
Monitor >> waitUntil: aBlock maxMilliseconds: milliseconds [
	^ self waitWhile: [ aBlock value not ] maxMilliseconds: milliseconds
]

{ #category : 'waiting' }
Monitor >> waitWhile: aBlock maxMilliseconds: milliseconds [
	^ self waitWhile: aBlock for: nil maxMilliseconds: milliseconds
]

{ #category : 'waiting' }
Monitor >> waitUntil: aBlock for: event maxMilliseconds: milliseconds [
	^ self waitWhile: [ aBlock value not ] for: event maxMilliseconds: milliseconds
]

{ #category : 'waiting' }
Monitor >> waitFor: event maxSeconds: seconds [
	^ self waitFor: event maxMilliseconds: seconds * 1000
]

{ #category : 'waiting' }
Monitor >> waitWhile: aBlock maxSeconds: seconds [
	^ self waitWhile: aBlock maxMilliseconds: seconds * 1000
]

{ #category : 'waiting' }
Monitor >> waitUntil: aBlock maxSeconds: seconds [
	^ self waitUntil: aBlock maxMilliseconds: seconds * 1000
]

{ #category : 'waiting' }
Monitor >> waitWhile: aBlock for: event maxSeconds: seconds [
	^ self waitWhile: aBlock for: event maxMilliseconds: seconds * 1000
]

{ #category : 'waiting' }
Monitor >> waitUntil: aBlock for: event maxSeconds: seconds [
	^ self waitUntil: aBlock for: event maxMilliseconds: seconds * 1000
]

{ #category : 'signalling' }
Monitor >> signal [
	self signal: nil
]

{ #category : 'signalling' }
Monitor >> signal: event [
	"Wakes the first that waits for event or, with none, the first that waits for anything."
	self checkOwner.
	waiters
		detect: [ :each | each key = event ]
		ifFound: [ :waiter | (waiters remove: waiter) value signal ]
		ifNone: [ event ifNotNil: [ self signal ] ]
]

{ #category : 'signalling' }
Monitor >> signalAll [
	self signalAll: nil
]

{ #category : 'signalling' }
Monitor >> signalAll: event [
	self wakeAll: [ :each | each key isNil or: [ each key = event ] ]
]

{ #category : 'signalling' }
Monitor >> signalReallyAll [
	self wakeAll: [ :each | true ]
]

{ #category : 'mutual exclusion' }
Monitor >> enter [
	"Takes the lock until the matching #exit. Unlike #critical:, it is not let go if the process is unwound."
	| me isOutermost |
	me := Process active.
	(isOutermost := owner ~~ me) ifTrue: [ semaphore wait. owner := me ].
	entries addLast: me -> isOutermost
]

{ #category : 'mutual exclusion' }
Monitor >> exit [
	| index |
	self checkOwner.
	index := entries findLast: [ :each | each key == owner ].
	index = 0 ifTrue: [ ^ self error: 'This #exit has no #enter' ].
	(entries removeAt: index) value ifTrue: [ self releaseFor: owner ]
]

{ #category : 'private' }
Monitor >> wakeAll: aBlock [
	self checkOwner.
	(waiters select: aBlock) do: [ :each | each value signal ].
	waiters := waiters reject: aBlock
]

"
A WaitfreeQueue whose #next waits while it is empty. A signal of arrivals says only that there may be an element.
"
Class {
	#name : 'AtomicSharedQueue',
	#superclass : 'WaitfreeQueue',
	#instVars : [ 'arrivals' ],
	#category : 'Collections-Atomic',
	#package : 'Collections-Atomic'
}

{ #category : 'initialization' }
AtomicSharedQueue >> initialize [
	super initialize.
	arrivals := Semaphore new
]

{ #category : 'accessing' }
AtomicSharedQueue >> next [
	^ [ self waitAndTake ] ifCurtailed: [ arrivals signal ]
]

{ #category : 'waiting' }
AtomicSharedQueue >> waitForNewItems [
	"Returns when I have an element, though another process may take it first."
	[ [ self isEmpty ] whileTrue: [ arrivals wait ] ] ensure: [ arrivals signal ]
]

{ #category : 'private' }
AtomicSharedQueue >> append: anItem [
	[ super append: anItem ] ensure: [ arrivals signal ]
]

{ #category : 'private' }
AtomicSharedQueue >> waitAndTake [
	| element |
	[ (element := self nextIfNone: [ self dummy ]) == self dummy ] whileTrue: [ arrivals wait ].
	^ element
]

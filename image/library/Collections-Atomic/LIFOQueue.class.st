"
A last-in, first-out queue. #next waits while I am empty, and #pop is then an error.
"
Class {
	#name : 'LIFOQueue',
	#superclass : 'AtomicCollection',
	#instVars : [ 'top', 'arrivals' ],
	#category : 'Collections-Atomic',
	#package : 'Collections-Atomic'
}

{ #category : 'initialization' }
LIFOQueue >> initialize [
	top := AtomicCell new.
	arrivals := Semaphore new
]

{ #category : 'adding' }
LIFOQueue >> nextPut: anObject [
	| item |
	item := AtomicQueueItem new object: anObject; yourself.
	[ top update: [ :below | item next: below; yourself ] ] ensure: [ arrivals signal ].
	^ anObject
]

{ #category : 'adding' }
LIFOQueue >> push: anObject [
	^ self nextPut: anObject
]

{ #category : 'accessing' }
LIFOQueue >> nextIfNone: aBlock [
	| item |
	[
		item := top value ifNil: [ ^ aBlock value ].
		top compare: item andSet: item next ] whileFalse.
	^ item object
]

{ #category : 'accessing' }
LIFOQueue >> next [
	"A signal says only that there may be an element, so a taker that is stopped can pass one on."
	| element |
	[ [ (element := self nextIfNone: [ top ]) == top ] whileTrue: [ arrivals wait ] ] ifCurtailed: [ arrivals signal ].
	^ element
]

{ #category : 'accessing' }
LIFOQueue >> pop [
	^ self nextIfNone: [ self error: 'The stack is empty' ]
]

{ #category : 'accessing' }
LIFOQueue >> peek [
	^ top value ifNotNil: [ :item | item object ]
]

{ #category : 'accessing' }
LIFOQueue >> fastPeek [
	^ self peek
]

{ #category : 'testing' }
LIFOQueue >> isEmpty [
	^ top value isNil
]

"
A link of a WaitfreeQueue or a LIFOQueue. Once its object has been taken it is a zombie, and stays one.
"
Class {
	#name : 'AtomicQueueItem',
	#superclass : 'Object',
	#instVars : [ 'next', 'object' ],
	#category : 'Collections-Atomic',
	#package : 'Collections-Atomic'
}

{ #category : 'accessing' }
AtomicQueueItem class >> taken [
	^ #'the object has been taken'
]

{ #category : 'accessing' }
AtomicQueueItem >> next [
	^ next
]

{ #category : 'accessing' }
AtomicQueueItem >> next: anItem [
	next := anItem
]

{ #category : 'accessing' }
AtomicQueueItem >> object [
	^ object
]

{ #category : 'accessing' }
AtomicQueueItem >> object: anObject [
	object := anObject
]

{ #category : 'testing' }
AtomicQueueItem >> isZombie [
	^ object == self class taken
]

{ #category : 'atomic' }
AtomicQueueItem >> replaceNext: old with: new [
	"Answers whether old was still my successor."
	^ self variableAt: 1 ifSame: old put: new
]

{ #category : 'atomic' }
AtomicQueueItem >> claim: anObject [
	"Answers whether anObject was still mine. Of all that try, one succeeds."
	^ self variableAt: 2 ifSame: anObject put: self class taken
]

{ #category : 'private' }
AtomicQueueItem >> variableAt: index ifSame: old put: new [
	<primitive: 'objectCompareAndSet'>
	^ self primitiveFailed: #variableAt:ifSame:put:
]

"
A variable that processes may update at the same time without a lock.
"
Class {
	#name : 'AtomicCell',
	#superclass : 'Object',
	#instVars : [ 'value' ],
	#package : 'Kernel-Processes'
}

{ #category : 'instance creation' }
AtomicCell class >> with: anObject [
	^ self new value: anObject; yourself
]

{ #category : 'accessing' }
AtomicCell >> value [
	^ value
]

{ #category : 'accessing' }
AtomicCell >> value: anObject [
	self swap: anObject.
	^ anObject
]

{ #category : 'accessing' }
AtomicCell >> swap: anObject [
	"Answers the value that was there."
	| old |
	[ old := value. self compare: old andSet: anObject ] whileFalse.
	^ old
]

{ #category : 'accessing' }
AtomicCell >> compare: old andSet: new [
	"Stores new if my value is identical to old, and answers whether it was."
	^ self variableAt: 1 ifSame: old put: new
]

{ #category : 'accessing' }
AtomicCell >> update: aBlock [
	"Replaces my value by what aBlock makes of it, and answers that. aBlock may be evaluated more than once."
	| old new |
	[ old := value. new := aBlock value: old. self compare: old andSet: new ] whileFalse.
	^ new
]

{ #category : 'private' }
AtomicCell >> variableAt: index ifSame: old put: new [
	<primitive: 'objectCompareAndSet'>
	^ self primitiveFailed: #compare:andSet:
]

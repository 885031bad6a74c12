"
A collection that any number of processes may change at once. None takes a lock, so one that is stopped half way holds nobody up.
"
Class {
	#name : 'AtomicCollection',
	#superclass : 'Object',
	#category : 'Collections-Atomic',
	#package : 'Collections-Atomic'
}

{ #category : 'accessing' }
AtomicCollection >> nextIfNone: aBlock [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
AtomicCollection >> nextOrNil [
	^ self nextIfNone: [ nil ]
]

{ #category : 'copying' }
AtomicCollection >> copy [
	^ self errorDontCopy
]

{ #category : 'copying' }
AtomicCollection >> deepCopy [
	^ self errorDontCopy
]

{ #category : 'private' }
AtomicCollection >> errorDontCopy [
	^ self error: 'An atomic collection cannot be copied'
]

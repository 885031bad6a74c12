"
A queue that any number of processes may add to and take from. A taker waits while I am empty.
"
Class {
	#name : 'SharedQueue',
	#superclass : 'Object',
	#instVars : [ 'items', 'lock', 'available' ],
	#package : 'Kernel-Processes'
}

{ #category : 'instance creation' }
SharedQueue class >> new: capacity [
	^ self new
]

{ #category : 'instance creation' }
SharedQueue >> initialize [
	items := OrderedCollection new.
	lock := Semaphore forMutualExclusion.
	available := Semaphore new
]

{ #category : 'adding' }
SharedQueue >> nextPut: anObject [
	lock critical: [ items addLast: anObject. available signal ].
	^ anObject
]

{ #category : 'adding' }
SharedQueue >> nextPutAll: aCollection [
	aCollection do: [ :each | self nextPut: each ].
	^ aCollection
]

{ #category : 'taking' }
SharedQueue >> next [
	"A signal only says that there may be an item, since others can be taken without one."
	[ true ] whileTrue: [
		self awaitThen: [ items isEmpty ifFalse: [ ^ items removeFirst ] ] ]
]

{ #category : 'taking' }
SharedQueue >> nextOrNil [
	^ self nextOrNilSuchThat: [ :each | true ]
]

{ #category : 'taking' }
SharedQueue >> nextOrNilSuchThat: aBlock [
	^ lock critical: [
		| index |
		index := items findFirst: aBlock.
		index > 0 ifTrue: [ available take: 0. items removeAt: index ] ]
]

{ #category : 'taking' }
SharedQueue >> peek [
	"The first item, or nil."
	^ lock critical: [ items isEmpty ifFalse: [ items first ] ]
]

{ #category : 'taking' }
SharedQueue >> peekOrNil [
	^ self peek
]

{ #category : 'taking' }
SharedQueue >> flush [
	self flushAllSuchThat: [ :each | true ]
]

{ #category : 'taking' }
SharedQueue >> removeAll [
	self flush
]

{ #category : 'taking' }
SharedQueue >> flushAllSuchThat: aBlock [
	lock critical: [ items := items reject: aBlock ]
]

{ #category : 'accessing' }
SharedQueue >> size [
	^ lock critical: [ items size ]
]

{ #category : 'accessing' }
SharedQueue >> isEmpty [
	^ self size = 0
]

{ #category : 'accessing' }
SharedQueue >> notEmpty [
	^ self isEmpty not
]

{ #category : 'accessing' }
SharedQueue >> isNotEmpty [
	^ self isEmpty not
]

{ #category : 'accessing' }
SharedQueue >> do: aBlock [
	(lock critical: [ items copy ]) do: aBlock
]

{ #category : 'private' }
SharedQueue >> awaitThen: aBlock [
	"A taker that is stopped before it gets the lock passes its signal on."
	| holdsSignal |
	holdsSignal := false.
	[
		available wait.
		holdsSignal := true.
		lock critical: [ holdsSignal := false. aBlock value ]
	] ifCurtailed: [ holdsSignal ifTrue: [ available signal ] ]
]

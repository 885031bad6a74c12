"
A queue that any number of processes may add to and take from. A taker waits while I am empty.
"
Class {
	#name : 'SharedQueue',
	#superclass : 'Object',
	#instVars : [ 'items', 'lock', 'available', 'monitor' ],
	#category : 'Kernel-Processes',
	#package : 'Kernel-Processes'
}

{ #category : 'instance creation' }
SharedQueue class >> new: capacity [
	^ self new
]

{ #category : 'instance creation' }
SharedQueue >> initialize [
	items := OrderedCollection new.
	self makeLocks
]

{ #category : 'adding' }
SharedQueue >> nextPut: anObject [
	self locked: [ items addLast: anObject. available signal ].
	^ anObject
]

{ #category : 'adding' }
SharedQueue >> nextPutAll: aCollection [
	aCollection do: [ :each | self nextPut: each ].
	^ aCollection
]

{ #category : 'taking' }
SharedQueue >> next [
	"A signal only says that there may be an item. So a taker that is stopped can pass one on, whether it had one or
	not."
	| item isFound |
	isFound := false.
	[
		[ isFound ] whileFalse: [
			available wait.
			self locked: [ (isFound := items notEmpty) ifTrue: [ item := items removeFirst ] ] ]
	] ifCurtailed: [ available signal ].
	^ item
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

{ #category : 'initialization' }
SharedQueue >> postMaterialize [
	monitor ifNil: [ monitor := QueueMonitor lock: lock available: available ]
]

{ #category : 'copying' }
SharedQueue >> postCopy [
	items := lock critical: [ items copy ].
	self makeLocks
]

{ #category : 'private' }
SharedQueue >> locked: aBlock [
	"A cleanup is not cut short, so a process that is stopped leaves me whole."
	BlockClosure runCleanup: [ lock wait. aBlock ensure: [ lock signal ] ]
]

{ #category : 'private' }
SharedQueue >> makeLocks [
	lock := Semaphore forMutualExclusion.
	available := Semaphore new.
	items size timesRepeat: [ available signal ].
	monitor := QueueMonitor lock: lock available: available
]

"
A first-in, first-out queue whose takers never wait.
head is a link that holds nothing. Links are added only after the last, so a zombie is unlinked only once it has a successor.
tail is a hint: the last link, or an earlier one from which that can be reached.
"
Class {
	#name : 'WaitfreeQueue',
	#superclass : 'AtomicCollection',
	#instVars : [ 'head', 'tail' ],
	#category : 'Collections-Atomic',
	#package : 'Collections-Atomic'
}

{ #category : 'instance creation' }
WaitfreeQueue class >> new: capacity [
	^ self new
]

{ #category : 'instance creation' }
WaitfreeQueue class >> withAll: items [
	"items are AtomicQueueItems."
	| queue |
	queue := self new.
	items do: [ :each | queue append: each ].
	^ queue
]

{ #category : 'initialization' }
WaitfreeQueue >> initialize [
	head := tail := AtomicQueueItem new object: self dummy; yourself
]

{ #category : 'adding' }
WaitfreeQueue >> nextPut: anObject [
	self append: (AtomicQueueItem new object: anObject; yourself).
	^ anObject
]

{ #category : 'accessing' }
WaitfreeQueue >> nextIfNone: aBlock [
	^ self takeFirst: [ :each | true ] ifNone: aBlock
]

{ #category : 'accessing' }
WaitfreeQueue >> nextOrNilSuchThat: aBlock [
	^ self takeFirst: aBlock ifNone: [ nil ]
]

{ #category : 'accessing' }
WaitfreeQueue >> findFirst: aBlock [
	"The first element that satisfies aBlock, or nil. It stays in me."
	self itemsAndObjectsDo: [ :item :object | (aBlock value: object) ifTrue: [ ^ object ] ].
	^ nil
]

{ #category : 'accessing' }
WaitfreeQueue >> peek [
	^ self findFirst: [ :each | true ]
]

{ #category : 'accessing' }
WaitfreeQueue >> size [
	| count |
	count := 0.
	self itemsAndObjectsDo: [ :item :object | count := count + 1 ].
	^ count
]

{ #category : 'removing' }
WaitfreeQueue >> flush: aBlock [
	"Takes every element, and gives each to aBlock."
	[ aBlock value: (self nextIfNone: [ ^ self ]) ] repeat
]

{ #category : 'removing' }
WaitfreeQueue >> flushAllSuchThat: aBlock [
	self itemsAndObjectsDo: [ :item :object | (aBlock value: object) ifTrue: [ item claim: object ] ]
]

{ #category : 'removing' }
WaitfreeQueue >> flush [
	self flush: [ :each |  ]
]

{ #category : 'removing' }
WaitfreeQueue >> removeAll [
	self flush
]

{ #category : 'testing' }
WaitfreeQueue >> isEmpty [
	self itemsAndObjectsDo: [ :item :object | ^ false ].
	^ true
]

{ #category : 'printing' }
WaitfreeQueue >> printOn: aStream [
	super printOn: aStream.
	aStream nextPutAll: ' with '; print: self size; nextPutAll: ' items'
]

{ #category : 'links' }
WaitfreeQueue >> dummy [
	"What a zombie holds."
	^ AtomicQueueItem taken
]

{ #category : 'links' }
WaitfreeQueue >> tail [
	^ tail
]

{ #category : 'links' }
WaitfreeQueue >> itemCount [
	"How many links I have, zombies included."
	| count item |
	count := 0.
	item := head.
	[ (item := item next) isNil ] whileFalse: [ count := count + 1 ].
	^ count
]

{ #category : 'private' }
WaitfreeQueue >> append: anItem [
	| last |
	last := tail.
	[ last replaceNext: nil with: anItem ] whileFalse: [ last := last next ].
	tail := anItem
]

{ #category : 'private' }
WaitfreeQueue >> takeFirst: testBlock ifNone: noneBlock [
	self itemsAndObjectsDo: [ :item :object | ((testBlock value: object) and: [ item claim: object ]) ifTrue: [ ^ object ] ].
	^ noneBlock value
]

{ #category : 'private' }
WaitfreeQueue >> itemsAndObjectsDo: aBlock [
	"Unlinks the zombies that it passes."
	| previous item |
	previous := head.
	[ (item := previous next) isNil ] whileFalse: [
		| object |
		object := item object.
		object == self dummy
			ifTrue: [ previous replaceNext: item with: (item next ifNil: [ ^ self ]) ]
			ifFalse: [
				aBlock value: item value: object.
				previous := item ] ]
]

"
A cache that evicts the least recently used entries once their total weight passes maximumWeight. An entry weighs 1 unless computeWeight: says otherwise.
entries maps each key to an Association of its value and weight, the least recently used first.
Processes may share me. Two that miss the same key both compute its value, unless I have been sent beThreadSafe.
"
Class {
	#name : 'LRUCache',
	#superclass : 'Object',
	#instVars : [
		'entries',
		'maximumWeight',
		'totalWeight',
		'weightBlock',
		'factory',
		'hits',
		'misses',
		'lock',
		'computesUnderLock'
	],
	#category : 'System-Caching',
	#package : 'System-Caching'
}

{ #category : 'initialization' }
LRUCache >> initialize [
	maximumWeight := 16.
	hits := misses := 0.
	lock := Mutex new.
	computesUnderLock := false.
	self removeAll
]

{ #category : 'initialization' }
LRUCache >> beThreadSafe [
	"Makes other processes wait while a missing value is computed."
	computesUnderLock := true
]

{ #category : 'initialization' }
LRUCache >> maximumWeight: aNumber [
	self critical: [
		maximumWeight := aNumber.
		self evict ]
]

{ #category : 'initialization' }
LRUCache >> computeWeight: aBlock [
	weightBlock := aBlock
]

{ #category : 'initialization' }
LRUCache >> factory: aBlock [
	"aBlock computes the value of a key that at: does not find."
	factory := aBlock
]

{ #category : 'accessing' }
LRUCache >> at: key [
	^ self at: key ifAbsentPut: (factory ifNil: [ [ KeyNotFound signalFor: key in: self ] ])
]

{ #category : 'accessing' }
LRUCache >> at: key ifAbsent: aBlock [
	^ ((self critical: [ self useEntryAt: key ]) ifNil: [ ^ aBlock value ]) key
]

{ #category : 'accessing' }
LRUCache >> at: key ifAbsentPut: aBlock [
	| fetch |
	fetch := [ self at: key ifAbsent: [ self at: key put: (aBlock cull: key) ] ].
	^ computesUnderLock ifTrue: [ self critical: fetch ] ifFalse: [ fetch value ]
]

{ #category : 'accessing' }
LRUCache >> at: key put: anObject [
	| entry |
	entry := self entryFor: anObject weight: (weightBlock ifNil: [ 1 ] ifNotNil: [ weightBlock value: anObject ]).
	self critical: [
		self dropEntryAt: key.
		entries at: key put: entry.
		totalWeight := totalWeight + entry value.
		self evict ].
	^ anObject
]

{ #category : 'accessing' }
LRUCache >> addAll: aDictionary [
	aDictionary keysAndValuesDo: [ :key :value | self at: key put: value ].
	^ aDictionary
]

{ #category : 'accessing' }
LRUCache >> size [
	^ entries size
]

{ #category : 'accessing' }
LRUCache >> keys [
	^ self critical: [ entries keys ]
]

{ #category : 'accessing' }
LRUCache >> maximumWeight [
	^ maximumWeight
]

{ #category : 'accessing' }
LRUCache >> totalWeight [
	^ totalWeight
]

{ #category : 'accessing' }
LRUCache >> hits [
	^ hits
]

{ #category : 'accessing' }
LRUCache >> misses [
	^ misses
]

{ #category : 'accessing' }
LRUCache >> hitRatio [
	^ hits / (hits + misses max: 1)
]

{ #category : 'testing' }
LRUCache >> includesKey: key [
	^ self critical: [ entries at: key ifPresent: [ :entry | (self isStale: entry) not ] ifAbsent: [ false ] ]
]

{ #category : 'testing' }
LRUCache >> isEmpty [
	^ entries isEmpty
]

{ #category : 'testing' }
LRUCache >> validateInvariantWith: anAsserter [
	"For the tests of subclasses and users: the weights add up, and are within their limit."
	self critical: [
		anAsserter assert: totalWeight = (entries inject: 0 into: [ :sum :entry | sum + entry value ]).
		anAsserter assert: (totalWeight <= maximumWeight or: [ entries isEmpty ]) ]
]

{ #category : 'enumerating' }
LRUCache >> keysAndValuesDo: aBlock [
	(self critical: [ entries associations ]) do: [ :each | aBlock value: each key value: each value key ]
]

{ #category : 'removing' }
LRUCache >> removeKey: key [
	^ self removeKey: key ifAbsent: [ KeyNotFound signalFor: key in: self ]
]

{ #category : 'removing' }
LRUCache >> removeKey: key ifAbsent: aBlock [
	^ ((self critical: [ self dropEntryAt: key ]) ifNil: [ ^ aBlock value ]) key
]

{ #category : 'removing' }
LRUCache >> removeAll [
	self critical: [
		entries := OrderedDictionary new.
		totalWeight := 0 ]
]

{ #category : 'mutual exclusion' }
LRUCache >> critical: aBlock [
	^ lock critical: aBlock
]

{ #category : 'copying' }
LRUCache >> postCopy [
	entries := self critical: [ entries copy ].
	lock := Mutex new
]

{ #category : 'copying' }
LRUCache >> postMaterialize [
	"Earlier releases had no lock."
	lock := Mutex new.
	computesUnderLock := computesUnderLock == true
]

{ #category : 'printing' }
LRUCache >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; print: self size; nextPutAll: ' entries, weight '; print: totalWeight; nextPut: $/; print: maximumWeight; nextPut: $)
]

{ #category : 'private' }
LRUCache >> entryFor: anObject weight: aNumber [
	^ anObject -> aNumber
]

{ #category : 'private' }
LRUCache >> isStale: entry [
	^ false
]

{ #category : 'private' }
LRUCache >> useEntryAt: key [
	"Makes the entry the most recent, or answers nil. Counts a hit or a miss."
	| entry |
	entry := self dropEntryAt: key.
	(entry isNil or: [ self isStale: entry ]) ifTrue: [
		misses := misses + 1.
		^ nil ].
	hits := hits + 1.
	totalWeight := totalWeight + entry value.
	^ entries at: key put: entry
]

{ #category : 'private' }
LRUCache >> dropEntryAt: key [
	| entry |
	entry := entries removeKey: key ifAbsent: [ ^ nil ].
	totalWeight := totalWeight - entry value.
	^ entry
]

{ #category : 'private' }
LRUCache >> evict [
	[ totalWeight > maximumWeight and: [ entries notEmpty ] ] whileTrue: [ self dropEntryAt: (entries keyAtIndex: 1) ]
]

"
A cache that evicts the least recently used entries once their total weight passes maximumWeight. An entry weighs 1 unless computeWeight: says otherwise.
entries maps each key to an Association of its value and weight, the least recently used first.
Processes may share me. Two that miss the same key both compute its value, unless I have been sent beThreadSafe.
Programs read weight and statistics by name. maximumWeight, totalWeight, weightBlock, hits and misses are nil, except while a cache that was saved with those names is read.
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
		'computesUnderLock',
		'weight',
		'statistics'
	],
	#category : 'System-Caching',
	#package : 'System-Caching'
}

{ #category : 'initialization' }
LRUCache >> initialize [
	weight := CacheWeight new.
	statistics := CacheStatistics new.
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
		weight maximum: aNumber.
		self evict ]
]

{ #category : 'initialization' }
LRUCache >> computeWeight: aBlock [
	weight compute: aBlock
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
	entry := self entryFor: anObject weight: (weight weigh: anObject).
	self critical: [
		self dropEntryAt: key.
		entries at: key put: entry.
		weight increaseBy: entry value.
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
	^ weight maximum
]

{ #category : 'accessing' }
LRUCache >> totalWeight [
	^ weight total
]

{ #category : 'accessing' }
LRUCache >> hits [
	^ statistics hits
]

{ #category : 'accessing' }
LRUCache >> misses [
	^ statistics misses
]

{ #category : 'accessing' }
LRUCache >> hitRatio [
	^ statistics hitRatio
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
		anAsserter assert: weight total = (entries inject: 0 into: [ :sum :entry | sum + entry value ]).
		anAsserter assert: (weight isExceeded not or: [ entries isEmpty ]) ]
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
		weight reset ]
]

{ #category : 'mutual exclusion' }
LRUCache >> critical: aBlock [
	^ lock critical: aBlock
]

{ #category : 'copying' }
LRUCache >> postCopy [
	self critical: [
		entries := entries copy.
		weight := weight copy.
		statistics := statistics copy ].
	lock := Mutex new
]

{ #category : 'copying' }
LRUCache >> postMaterialize [
	"Earlier releases had no lock."
	lock := Mutex new.
	computesUnderLock := computesUnderLock == true.
	self adoptSavedCounts
]

{ #category : 'printing' }
LRUCache >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; print: self size; nextPutAll: ' entries, weight '; print: weight total; nextPut: $/; print: weight maximum; nextPut: $)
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
		statistics addMiss.
		^ nil ].
	statistics addHit.
	weight increaseBy: entry value.
	^ entries at: key put: entry
]

{ #category : 'private' }
LRUCache >> dropEntryAt: key [
	| entry |
	entry := entries removeKey: key ifAbsent: [ ^ nil ].
	weight increaseBy: entry value negated.
	^ entry
]

{ #category : 'private' }
LRUCache >> evict [
	[ weight isExceeded and: [ entries notEmpty ] ] whileTrue: [ self dropEntryAt: (entries keyAtIndex: 1) ]
]

{ #category : 'private' }
LRUCache >> adoptSavedCounts [
	maximumWeight ifNil: [ ^ self ].
	weight := CacheWeight new maximum: maximumWeight; compute: weightBlock; increaseBy: totalWeight; yourself.
	statistics := CacheStatistics new setHits: hits misses: misses.
	maximumWeight := totalWeight := weightBlock := hits := misses := nil
]

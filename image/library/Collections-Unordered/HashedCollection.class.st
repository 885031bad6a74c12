"
An open-addressed hash table. A slot of array holds nil (never used), the class VacatedSlot (used once), or an entry.

The table's size is prime and a search starts at hash modulo that size, so small integers enumerate in order. Such keys fill
long unbroken runs, which would make a search that steps by one take linear time; only small tables step by one.

tally counts the entries, and roomLeft how many more nil slots may be used before the table is rebuilt.
At least one slot is always nil, which ends every search.
"
Class {
	#name : 'HashedCollection',
	#superclass : 'Collection',
	#instVars : [
		'tally',
		'array',
		'roomLeft',
		'anyOneSlot'
	],
	#category : 'Collections-Unordered',
	#package : 'Collections-Unordered'
}

{ #category : 'instance creation' }
HashedCollection class >> new [
	^ self basicNew initialize: 5
]

{ #category : 'instance creation' }
HashedCollection class >> new: count [
	^ self basicNew initialize: (self sizeFor: count)
]

{ #category : 'sizing' }
HashedCollection class >> sizeFor: count [
	^ count < 4 ifTrue: [ 5 ] ifFalse: [ HashTableSizes atLeast: count + 1 * 4 // 3 ]
]

{ #category : 'initialization' }
HashedCollection >> initialize: tableSize [
	self useEmptyTable: tableSize.
	self initialize
]

{ #category : 'accessing' }
HashedCollection >> size [
	^ tally
]

{ #category : 'accessing' }
HashedCollection >> capacity [
	^ array size
]

{ #category : 'accessing' }
HashedCollection >> array [
	^ array
]

{ #category : 'accessing' }
HashedCollection >> anyOne [
	"A large table resumes where it last found an entry, so that emptying it by anyOne and remove: takes linear time."
	| slot |
	tally = 0 ifTrue: [ ^ super anyOne ].
	slot := array size < 100 ifTrue: [ 1 ] ifFalse: [ anyOneSlot ].
	[ (array at: slot) isNil or: [ (array at: slot) == VacatedSlot ] ] whileTrue: [ slot := slot \\ array size + 1 ].
	slot = anyOneSlot ifFalse: [ array size < 100 ifFalse: [ anyOneSlot := slot ] ].
	^ self elementOf: (array at: slot)
]

{ #category : 'removing' }
HashedCollection >> removeAll [
	self useEmptyTable: 5
]

{ #category : 'copying' }
HashedCollection >> postCopy [
	array := array copy
]

{ #category : 'copying' }
HashedCollection >> copyEmpty [
	^ self shallowCopy removeAll
]

{ #category : 'maintenance' }
HashedCollection >> rehash [
	"Needed after the hash of an element or key has changed."
	self rebuildWithSize: array size
]

{ #category : 'maintenance' }
HashedCollection >> compact [
	self rebuildWithSize: (self class sizeFor: tally)
]

{ #category : 'maintenance' }
HashedCollection >> grow [
	self rebuildWithSize: (HashTableSizes atLeast: tally * (array size < 100 ifTrue: [ 2 ] ifFalse: [ 3 ]))
]

{ #category : 'maintenance' }
HashedCollection >> isHealthy [
	"Whether a search finds each entry where it is."
	^ (1 to: array size) allSatisfy: [ :slot |
		| entry |
		entry := array at: slot.
		entry isNil or: [ entry == VacatedSlot or: [ (self slotFor: (self keyOf: entry)) = slot ] ] ]
]

{ #category : 'private' }
HashedCollection >> slotFor: key [
	"The slot of key's entry, or the negated slot in which to put one."
	^ self hookedSlotFor: key
]

{ #category : 'private' }
HashedCollection >> hookedSlotFor: key [
	"The search in terms of hashOf:, keyOf: and is:sameAs:. Set and Dictionary repeat it with those written out, for speed."
	| slot entry vacated step |
	slot := (self hashOf: key) \\ array size + 1.
	step := self stepFrom: slot.
	[ (entry := array at: slot) isNil ] whileFalse: [
		entry == VacatedSlot
			ifTrue: [ vacated ifNil: [ vacated := slot ] ]
			ifFalse: [ (self is: (self keyOf: entry) sameAs: key) ifTrue: [ ^ slot ] ].
		(slot := slot + step) > array size ifTrue: [ slot := slot - array size ] ].
	^ 0 - (vacated ifNil: [ slot ])
]

{ #category : 'private' }
HashedCollection >> stepFrom: slot [
	"Any step below the prime size visits every slot. The factor scatters the steps of neighbouring slots."
	^ array size < 100 ifTrue: [ 1 ] ifFalse: [ slot * 2654435761 \\ (array size - 1) + 1 ]
]

{ #category : 'private' }
HashedCollection >> hashOf: key [
	^ key hash
]

{ #category : 'private' }
HashedCollection >> is: storedKey sameAs: key [
	^ storedKey = key
]

{ #category : 'private' }
HashedCollection >> keyOf: entry [
	^ self subclassResponsibility
]

{ #category : 'private' }
HashedCollection >> elementOf: entry [
	^ self subclassResponsibility
]

{ #category : 'private' }
HashedCollection >> scanFor: key [
	^ (self slotFor: key) abs
]

{ #category : 'private' }
HashedCollection >> findElementOrNil: key [
	^ self scanFor: key
]

{ #category : 'private' }
HashedCollection >> entriesDo: aBlock [
	| table |
	table := array.
	1 to: table size do: [ :slot |
		| entry |
		entry := table at: slot.
		(entry isNil or: [ entry == VacatedSlot ]) ifFalse: [ aBlock value: entry ] ]
]

{ #category : 'private' }
HashedCollection >> atNewIndex: slot put: entry [
	(array at: slot) ifNil: [ roomLeft := roomLeft - 1 ].
	array at: slot put: entry.
	tally := tally + 1.
	roomLeft < 0 ifTrue: [ self grow ]
]

{ #category : 'private' }
HashedCollection >> vacate: slot [
	array at: slot put: VacatedSlot.
	tally := tally - 1
]

{ #category : 'private' }
HashedCollection >> useEmptyTable: tableSize [
	array := Array new: tableSize.
	tally := 0.
	anyOneSlot := 1.
	roomLeft := tableSize - (tableSize // 4 max: 1)
]

{ #category : 'private' }
HashedCollection >> rebuildWithSize: tableSize [
	| old |
	old := array.
	self useEmptyTable: tableSize.
	1 to: old size do: [ :slot |
		| entry |
		entry := old at: slot.
		(entry isNil or: [ entry == VacatedSlot ]) ifFalse: [ self reinsert: entry ] ].
	roomLeft := roomLeft - tally
]

{ #category : 'private' }
HashedCollection >> reinsert: entry [
	"Entries are known to differ, so none is compared."
	| slot step |
	slot := (self hashOf: (self keyOf: entry)) \\ array size + 1.
	(array at: slot) ifNotNil: [
		step := self stepFrom: slot.
		[ (slot := slot + step) > array size ifTrue: [ slot := slot - array size ].
		(array at: slot) isNil ] whileFalse ].
	array at: slot put: entry.
	tally := tally + 1
]

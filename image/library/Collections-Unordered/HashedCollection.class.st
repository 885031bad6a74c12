"
A hash table that enumerates in the order in which its entries were added.

array holds the entries from firstSlot to lastSlot, with nil where one was removed; the slot after lastSlot always exists.
hashCells is the index: an open-addressed table with linear probing, a power of two in size and at most 5/8 full.
A cell is nil, or one SmallInteger that holds an entry's slot and its scrambled hash:

	| slot | hash: 30 bits |

So a search looks at a key only when the whole hash matches, and growing or removing sends hash to no other key.
A subclass says what its entries are by keyOf:, and how keys compare by hashOf: and is:sameAs:.
One that overrides scanFor:, as subclasses in Pharo do, is scanned instead: array is the open-addressed table itself, in no order, and hashCells has one empty cell.
"
Class {
	#name : 'HashedCollection',
	#superclass : 'Collection',
	#instVars : [
		'tally',
		'array',
		'firstSlot',
		'lastSlot',
		'hashCells'
	],
	#classInstVars : [ 'isNeverScanned' ],
	#category : 'Collections-Unordered',
	#package : 'Collections-Unordered'
}

{ #category : 'instance creation' }
HashedCollection class >> new [
	^ self basicNew initialize: 8
]

{ #category : 'instance creation' }
HashedCollection class >> new: count [
	^ self basicNew initialize: (self sizeFor: count)
]

{ #category : 'private' }
HashedCollection class >> sizeFor: count [
	"The number of cells with which count entries fit, or more than any heap can hold."
	| cells |
	cells := 8.
	[ cells // 8 * 5 > count or: [ cells > 1e15 ] ] whileFalse: [ cells := cells * 2 ].
	^ cells
]

{ #category : 'private' }
HashedCollection class >> overridesScanning [
	isNeverScanned == true ifTrue: [ ^ false ].
	isNeverScanned := self isLibraryClass.
	^ isNeverScanned not and: [ (self lookupSelector: #scanFor:) methodClass ~~ HashedCollection ]
]

{ #category : 'initialization' }
HashedCollection >> initialize: cellCount [
	self useEmptyTable: ((cellCount >= 8 and: [ (cellCount bitAnd: cellCount - 1) = 0 ])
		ifTrue: [ cellCount ]
		ifFalse: [ self class sizeFor: cellCount ]).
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

{ #category : 'removing' }
HashedCollection >> removeAll [
	self useEmptyTable: 8
]

{ #category : 'copying' }
HashedCollection >> postCopy [
	array := array copy.
	hashCells := hashCells copy
]

{ #category : 'copying' }
HashedCollection >> copyEmpty [
	^ self shallowCopy removeAll
]

{ #category : 'copying' }
HashedCollection >> deepCopy [
	"The copies of the keys may hash differently."
	^ super deepCopy rehash; yourself
]

{ #category : 'maintenance' }
HashedCollection >> rehash [
	"Needed after the hash of an element or key has changed. Of entries that have become equal, the first stays."
	self rehashWithSize: self cellCount
]

{ #category : 'maintenance' }
HashedCollection >> compact [
	self rebuildWithSize: (self class sizeFor: tally)
]

{ #category : 'maintenance' }
HashedCollection >> grow [
	self rebuildWithSize: self cellCount * 2
]

{ #category : 'maintenance' }
HashedCollection >> isHealthy [
	"Whether a search finds each entry where it is."
	^ (firstSlot to: lastSlot) allSatisfy: [ :slot |
		(array at: slot) ifNil: [ true ] ifNotNil: [ :entry | (self slotFor: (self keyOf: entry)) = slot ] ]
]

{ #category : 'compatibility' }
HashedCollection >> findElementOrNil: key [
	^ self scanFor: key
]

{ #category : 'for subclasses' }
HashedCollection >> atNewIndex: slot put: entry [
	"slot is what #scanFor: has answered for a key that is absent."
	self isScanned ifFalse: [ ^ self addEntry: entry hash: (self hashOf: (self keyOf: entry)) ].
	array at: slot put: entry.
	tally := tally + 1.
	self fullCheck
]

{ #category : 'for subclasses' }
HashedCollection >> noCheckAdd: entry [
	self reinsert: entry
]

{ #category : 'for subclasses' }
HashedCollection >> fullCheck [
	tally > (self cellCount // 8 * 5) ifTrue: [ self grow ]
]

{ #category : 'for subclasses' }
HashedCollection >> growTo: count [
	self rebuildWithSize: (self class sizeFor: (count max: tally))
]

{ #category : 'for subclasses' }
HashedCollection >> fixCollisionsFrom: slot [
	"Mends the table after a subclass has put nil in slot."
	| next entry |
	self isScanned ifFalse: [ ^ self repackWithSize: self cellCount ].
	next := slot.
	[ (entry := array at: (next := next \\ array size + 1)) isNil ] whileFalse: [
		array at: next put: nil.
		array at: (self scanFor: (self keyOf: entry)) put: entry ]
]

{ #category : 'private' }
HashedCollection >> hashOf: key [
	"Scrambled, since linear probing is slow on hashes that are consecutive or share their low bits."
	^ key hash hashMultiply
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
HashedCollection >> slotFor: key [
	^ self slotFor: key hash: (self hashOf: key)
]

{ #category : 'private' }
HashedCollection >> slotFor: key hash: hash [
	"The slot of key's entry, or 0."
	| mask index cell |
	mask := hashCells size - 1.
	index := hash bitAnd: mask.
	[ (cell := hashCells at: index + 1) isNil ] whileFalse: [
		(cell bitAnd: 16r3FFFFFFF) = hash ifTrue: [
			| slot stored |
			slot := cell bitShift: -30.
			stored := self keyOf: (array at: slot).
			(stored == key or: [ self is: stored sameAs: key ]) ifTrue: [ ^ slot ] ].
		(index := index + 1 bitAnd: mask) = (hash bitAnd: mask) ifTrue: [ self errorRace ] ].
	^ mask = 0 ifTrue: [ self scannedSlotFor: key ] ifFalse: [ 0 ]
]

{ #category : 'private' }
HashedCollection >> scanFor: key [
	"The slot of key's entry, or the slot that a new entry would take."
	| slot |
	self isScanned ifTrue: [ ^ self probeFor: key ].
	slot := self slotFor: key.
	^ slot > 0 ifTrue: [ slot ] ifFalse: [ lastSlot + 1 ]
]

{ #category : 'private' }
HashedCollection >> entriesDo: aBlock [
	"aBlock may remove entries. Those that it adds are not visited."
	| entries |
	entries := array.
	firstSlot to: lastSlot do: [ :slot | (entries at: slot) ifNotNil: [ :entry | aBlock value: entry ] ]
]

{ #category : 'private' }
HashedCollection >> entryAtIndex: index [
	(index isInteger and: [ index between: 1 and: tally ]) ifFalse: [
		^ SubscriptOutOfBounds signalFor: index lowerBound: 1 upperBound: tally in: self ].
	index = tally ifTrue: [ ^ array at: lastSlot ].
	index > 1 ifTrue: [ self closeGaps ].
	^ array at: firstSlot + index - 1
]

{ #category : 'private' }
HashedCollection >> indexOfEntryFor: key [
	"The rank of key's entry in the order of enumeration, or 0."
	self closeGaps.
	^ (self slotFor: key) - firstSlot + 1 max: 0
]

{ #category : 'private' }
HashedCollection >> closeGaps [
	lastSlot - firstSlot + 1 = tally ifFalse: [ self compact ]
]

{ #category : 'private' }
HashedCollection >> addEntry: entry hash: hash [
	self isScanned ifTrue: [ ^ self atNewIndex: (self scanFor: (self keyOf: entry)) put: entry ].
	array at: lastSlot + 1 put: entry.
	lastSlot := lastSlot + 1.
	tally := tally + 1.
	self placeCell: (lastSlot bitShift: 30) + hash.
	lastSlot = array size ifTrue: [ self makeRoom ]
]

{ #category : 'private' }
HashedCollection >> reinsert: entry [
	| key hash |
	key := self keyOf: entry.
	hash := self hashOf: key.
	(self slotFor: key hash: hash) = 0 ifTrue: [ self addEntry: entry hash: hash ]
]

{ #category : 'private' }
HashedCollection >> placeCell: cell [
	| mask index |
	mask := hashCells size - 1.
	index := cell bitAnd: mask.
	[ (hashCells at: index + 1) isNil ] whileFalse: [ index := self probeAfter: index from: cell mask: mask ].
	hashCells at: index + 1 put: cell
]

{ #category : 'private' }
HashedCollection >> vacate: slot hash: hash [
	self isScanned ifTrue: [ ^ self vacateScanned: slot ].
	self removeCell: (slot bitShift: 30) + hash.
	array at: slot put: nil.
	tally := tally - 1.
	tally = 0 ifTrue: [ firstSlot := 1. lastSlot := 0. ^ self ].
	[ (array at: firstSlot) isNil ] whileTrue: [ firstSlot := firstSlot + 1 ].
	[ (array at: lastSlot) isNil ] whileTrue: [ lastSlot := lastSlot - 1 ]
]

{ #category : 'private' }
HashedCollection >> removeCell: removed [
	"Each later cell of the run moves back into the hole, unless that would put it before its first probe."
	| mask hole index cell |
	mask := hashCells size - 1.
	hole := removed bitAnd: mask.
	[ (cell := hashCells at: hole + 1) == removed ] whileFalse: [
		cell ifNil: [ ^ self errorRace ].
		hole := self probeAfter: hole from: removed mask: mask ].
	index := hole.
	[ (cell := hashCells at: (index := self probeAfter: index from: removed mask: mask) + 1) isNil ] whileFalse: [
		(index - cell bitAnd: mask) >= (index - hole bitAnd: mask) ifTrue: [
			hashCells at: hole + 1 put: cell.
			hole := index ] ].
	hashCells at: hole + 1 put: nil
]

{ #category : 'private' }
HashedCollection >> makeRoom [
	self rebuildWithSize: (self class sizeFor: tally + (tally // 2))
]

{ #category : 'private' }
HashedCollection >> useEmptyTable: cellCount [
	self class overridesScanning ifTrue: [ ^ self useScannedTable: cellCount ].
	hashCells := Array new: cellCount.
	array := Array new: cellCount // 8 * 5.
	firstSlot := 1.
	tally := lastSlot := 0
]

{ #category : 'private' }
HashedCollection >> rebuildWithSize: cellCount [
	| oldCells entries count |
	(tally = lastSlot and: [ self isScanned not ]) ifFalse: [ ^ self repackWithSize: cellCount ].
	oldCells := hashCells.
	entries := array.
	count := tally.
	self useEmptyTable: cellCount.
	array replaceFrom: 1 to: count with: entries startingAt: 1.
	tally := lastSlot := count.
	1 to: oldCells size do: [ :index | (oldCells at: index) ifNotNil: [ :cell | self placeCell: cell ] ]
]

{ #category : 'private' }
HashedCollection >> repackWithSize: cellCount [
	"Leaves out the slots that are nil, whether or not a cell still names them."
	| hashes entries |
	self isScanned ifTrue: [ ^ self rehashWithSize: cellCount ].
	hashes := Array new: lastSlot.
	hashCells do: [ :cell | cell ifNotNil: [ hashes at: (cell bitShift: -30) put: (cell bitAnd: 16r3FFFFFFF) ] ].
	entries := array.
	self useEmptyTable: cellCount.
	1
		to: hashes size
		do: [ :slot | (entries at: slot) ifNotNil: [ :entry | self addEntry: entry hash: (hashes at: slot) ] ]
]

{ #category : 'private' }
HashedCollection >> probeAfter: index from: hash mask: mask [
	"Only a race can fill every cell, and a search would then go round for ever."
	| next |
	next := index + 1 bitAnd: mask.
	next = (hash bitAnd: mask) ifTrue: [ self errorRace ].
	^ next
]

{ #category : 'private' }
HashedCollection >> errorRace [
	^ self error: 'The collection was changed by two processes at once'
]

{ #category : 'private' }
HashedCollection >> isScanned [
	^ hashCells size = 1
]

{ #category : 'private' }
HashedCollection >> cellCount [
	^ hashCells size max: array size
]

{ #category : 'private' }
HashedCollection >> rehashWithSize: cellCount [
	| entries |
	entries := array.
	self useEmptyTable: cellCount.
	entries do: [ :entry | entry ifNotNil: [ self reinsert: entry ] ]
]

{ #category : 'private' }
HashedCollection >> useScannedTable: cellCount [
	hashCells := Array new: 1.
	array := Array new: cellCount.
	firstSlot := 1.
	lastSlot := cellCount.
	tally := 0
]

{ #category : 'private' }
HashedCollection >> scannedSlotFor: key [
	| slot |
	slot := self scanFor: key.
	^ (array at: slot) ifNil: [ 0 ] ifNotNil: [ slot ]
]

{ #category : 'private' }
HashedCollection >> probeFor: key [
	| first slot |
	slot := first := (self hashOf: key) \\ array size + 1.
	[ (array at: slot) isNil or: [ self is: (self keyOf: (array at: slot)) sameAs: key ] ]
		whileFalse: [ (slot := slot \\ array size + 1) = first ifTrue: [ self errorRace ] ].
	^ slot
]

{ #category : 'private' }
HashedCollection >> vacateScanned: slot [
	array at: slot put: nil.
	tally := tally - 1.
	self fixCollisionsFrom: slot
]

"
A priority queue: a binary heap whose first element is the least by sortBlock, or by <= when that is nil.
The other elements are in no useful order. indexUpdateBlock, if any, is told each element's new index, for use with removeAt:.
"
Class {
	#name : 'Heap',
	#superclass : 'SequenceableCollection',
	#instVars : [
		'array',
		'tally',
		'sortBlock',
		'indexUpdateBlock'
	],
	#category : 'Collections-Sequenceable',
	#package : 'Collections-Sequenceable'
}

{ #category : 'instance creation' }
Heap class >> new [
	^ self new: 8
]

{ #category : 'instance creation' }
Heap class >> new: capacity [
	^ (self basicNew setCollection: (Array new: capacity)) initialize; yourself
]

{ #category : 'instance creation' }
Heap class >> sortBlock: aSortBlock [
	^ self new sortBlock: aSortBlock; yourself
]

{ #category : 'instance creation' }
Heap class >> withAll: aCollection sortBlock: aSortBlock [
	^ (self sortBlock: aSortBlock) addAll: aCollection; yourself
]

{ #category : 'accessing' }
Heap >> size [
	^ tally
]

{ #category : 'accessing' }
Heap >> at: index [
	^ index <= tally ifTrue: [ array at: index ] ifFalse: [ self errorBadIndex: index ]
]

{ #category : 'accessing' }
Heap >> at: index put: anObject [
	"anObject then moves to where it belongs."
	self at: index; settle: anObject from: index.
	^ anObject
]

{ #category : 'accessing' }
Heap >> first [
	^ tally = 0 ifTrue: [ self errorEmptyCollection ] ifFalse: [ array at: 1 ]
]

{ #category : 'accessing' }
Heap >> top [
	^ self first
]

{ #category : 'accessing' }
Heap >> sortBlock [
	^ sortBlock
]

{ #category : 'accessing' }
Heap >> sortBlock: aSortBlock [
	sortBlock := aSortBlock.
	self reSort
]

{ #category : 'accessing' }
Heap >> indexUpdateBlock: aBlock [
	indexUpdateBlock := aBlock
]

{ #category : 'testing' }
Heap >> isHeap [
	^ true
]

{ #category : 'testing' }
Heap >> sorts: first before: second [
	^ sortBlock ifNil: [ first <= second ] ifNotNil: [ sortBlock value: first value: second ]
]

{ #category : 'comparing' }
Heap >> = other [
	^ self == other or: [
		self species == other species and: [ sortBlock = other sortBlock and: [ self asBag = other asBag ] ] ]
]

{ #category : 'comparing' }
Heap >> hash [
	^ self asBag hash
]

{ #category : 'adding' }
Heap >> add: anObject [
	tally = array size ifTrue: [ array := array grownBy: (tally max: 8) ].
	self raise: anObject from: (tally := tally + 1).
	^ anObject
]

{ #category : 'removing' }
Heap >> removeFirst [
	^ tally = 0 ifTrue: [ self errorEmptyCollection ] ifFalse: [ self removeAt: 1 ]
]

{ #category : 'removing' }
Heap >> removeFirstOrNil [
	^ tally = 0 ifFalse: [ self removeAt: 1 ]
]

{ #category : 'removing' }
Heap >> removeAt: index [
	| removed last |
	removed := self at: index.
	last := array at: tally.
	array at: tally put: nil.
	tally := tally - 1.
	index <= tally ifTrue: [ self settle: last from: index ].
	^ removed
]

{ #category : 'removing' }
Heap >> remove: anObject ifAbsent: aBlock [
	^ self removeAt: (self indexOf: anObject ifAbsent: [ ^ aBlock value ])
]

{ #category : 'removing' }
Heap >> removeAll [
	self setCollection: (Array new: 8)
]

{ #category : 'removing' }
Heap >> trim [
	array := array first: tally
]

{ #category : 'enumerating' }
Heap >> select: aBlock [
	^ self groupOf: (self asArray select: aBlock)
]

{ #category : 'copying' }
Heap >> postCopy [
	array := array copy
]

{ #category : 'copying' }
Heap >> copyEmpty [
	^ self species sortBlock: sortBlock
]

{ #category : 'copying' }
Heap >> copyWith: anObject [
	^ self copy add: anObject; yourself
]

{ #category : 'copying' }
Heap >> , aCollection [
	^ self copy addAll: aCollection; yourself
]

{ #category : 'sorting' }
Heap >> reSort [
	"Restores the heap after elements have changed."
	tally // 2 to: 1 by: -1 do: [ :index | self lower: (array at: index) from: index ]
]

{ #category : 'sorting' }
Heap >> fullySort [
	"Puts all the elements in order, which is a heap too."
	self sorted withIndexDo: [ :each :index | self place: each at: index ]
]

{ #category : 'sorting' }
Heap >> sort: aSortBlock [
	self sortBlock: aSortBlock; fullySort
]

{ #category : 'sorting' }
Heap >> sort [
	self fullySort
]

{ #category : 'sorting' }
Heap >> sorted [
	^ self sorted: sortBlock
]

{ #category : 'for subclasses' }
Heap >> array [
	^ array
]

{ #category : 'for subclasses' }
Heap >> upHeap: index [
	self raise: (array at: index) from: index
]

{ #category : 'for subclasses' }
Heap >> downHeap: index [
	index <= tally ifTrue: [ self lower: (array at: index) from: index ]
]

{ #category : 'private' }
Heap >> setCollection: anArray [
	array := anArray.
	tally := 0
]

{ #category : 'private' }
Heap >> blankOfSize: size [
	^ Array new: size
]

{ #category : 'private' }
Heap >> groupOf: elements [
	^ self copyEmpty addAll: elements; yourself
]

{ #category : 'private' }
Heap >> place: anObject at: index [
	array at: index put: anObject.
	indexUpdateBlock ifNotNil: [ indexUpdateBlock value: anObject value: index ]
]

{ #category : 'private' }
Heap >> settle: anObject from: index [
	(index > 1 and: [ (self sorts: (array at: index // 2) before: anObject) not ])
		ifTrue: [ self raise: anObject from: index ]
		ifFalse: [ self lower: anObject from: index ]
]

{ #category : 'private' }
Heap >> raise: anObject from: index [
	| hole |
	hole := index.
	[ hole = 1 or: [ self sorts: (array at: (hole bitShift: -1)) before: anObject ] ] whileFalse: [
		self place: (array at: (hole bitShift: -1)) at: hole.
		hole := hole bitShift: -1 ].
	self place: anObject at: hole
]

{ #category : 'private' }
Heap >> lower: anObject from: index [
	| hole child |
	hole := index.
	[ (child := hole + hole) <= tally ] whileTrue: [
		(child = tally or: [ self sorts: (array at: child) before: (array at: child + 1) ])
			ifFalse: [ child := child + 1 ].
		(self sorts: anObject before: (array at: child)) ifTrue: [ ^ self place: anObject at: hole ].
		self place: (array at: child) at: hole.
		hole := child ].
	self place: anObject at: hole
]

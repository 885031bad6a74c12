"
A sequence that grows and shrinks at either end in amortised constant time.
The elements are those of array from firstIndex to lastIndex; its other slots are nil.
"
Class {
	#name : 'OrderedCollection',
	#superclass : 'SequenceableCollection',
	#instVars : [
		'array',
		'firstIndex',
		'lastIndex'
	],
	#category : 'Collections-Sequenceable',
	#package : 'Collections-Sequenceable'
}

{ #category : 'instance creation' }
OrderedCollection class >> new [
	^ self new: 10
]

{ #category : 'instance creation' }
OrderedCollection class >> new: capacity [
	^ (self basicNew setCollection: (self arrayType new: capacity)) initialize; yourself
]

{ #category : 'instance creation' }
OrderedCollection class >> ofSize: size [
	^ (self new: size) extendTo: size
]

{ #category : 'private' }
OrderedCollection class >> arrayType [
	^ Array
]

{ #category : 'accessing' }
OrderedCollection >> size [
	^ lastIndex - firstIndex + 1
]

{ #category : 'accessing' }
OrderedCollection >> capacity [
	^ array size
]

{ #category : 'accessing' }
OrderedCollection >> at: index [
	| slot |
	slot := index + firstIndex - 1.
	(index >= 1 and: [ slot <= lastIndex ]) ifTrue: [ ^ array at: slot ].
	^ self errorBadIndex: index
]

{ #category : 'accessing' }
OrderedCollection >> at: index put: anObject [
	| slot |
	slot := index + firstIndex - 1.
	(index >= 1 and: [ slot <= lastIndex ]) ifTrue: [ ^ array at: slot put: anObject ].
	^ self errorBadIndex: index
]

{ #category : 'accessing' }
OrderedCollection >> at: index ifAbsentPut: aBlock [
	"Grows to reach index if need be. An element that is nil counts as absent."
	index - self size > (array size - lastIndex) ifTrue: [ self makeRoomAtLast: index - self size ].
	[ self size < index ] whileTrue: [ self addLast: nil ].
	^ (self at: index) ifNil: [ self at: index put: aBlock value ]
]

{ #category : 'accessing' }
OrderedCollection >> first [
	^ firstIndex <= lastIndex ifTrue: [ array at: firstIndex ] ifFalse: [ self errorBadIndex: 1 ]
]

{ #category : 'accessing' }
OrderedCollection >> last [
	^ firstIndex <= lastIndex ifTrue: [ array at: lastIndex ] ifFalse: [ self errorBadIndex: 0 ]
]

{ #category : 'testing' }
OrderedCollection >> isEmpty [
	^ firstIndex > lastIndex
]

{ #category : 'testing' }
OrderedCollection >> notEmpty [
	^ firstIndex <= lastIndex
]

{ #category : 'adding' }
OrderedCollection >> add: anObject [
	^ self addLast: anObject
]

{ #category : 'adding' }
OrderedCollection >> addLast: anObject [
	lastIndex = array size ifTrue: [ self makeRoomAtLast: 1 ].
	^ array at: (lastIndex := lastIndex + 1) put: anObject
]

{ #category : 'adding' }
OrderedCollection >> addFirst: anObject [
	firstIndex = 1 ifTrue: [ self makeRoomAtFirst ].
	^ array at: (firstIndex := firstIndex - 1) put: anObject
]

{ #category : 'adding' }
OrderedCollection >> add: anObject after: element [
	^ self add: anObject afterIndex: (self indexOf: element ifAbsent: [ ^ self errorNotFound: element ])
]

{ #category : 'adding' }
OrderedCollection >> add: anObject before: element [
	^ self add: anObject beforeIndex: (self indexOf: element ifAbsent: [ ^ self errorNotFound: element ])
]

{ #category : 'adding' }
OrderedCollection >> add: anObject afterIndex: index [
	^ self add: anObject beforeIndex: index + 1
]

{ #category : 'adding' }
OrderedCollection >> add: anObject beforeIndex: index [
	(index between: 1 and: self size + 1) ifFalse: [ ^ self errorBadIndex: index ].
	^ self insert: anObject atIndex: index
]

{ #category : 'adding' }
OrderedCollection >> addAll: aCollection [
	^ self addAllLast: aCollection
]

{ #category : 'adding' }
OrderedCollection >> addAllLast: aCollection [
	(aCollection == self ifTrue: [ self asArray ] ifFalse: [ aCollection ]) do: [ :each | self addLast: each ].
	^ aCollection
]

{ #category : 'adding' }
OrderedCollection >> addAllFirst: aCollection [
	aCollection asArray reverseDo: [ :each | self addFirst: each ].
	^ aCollection
]

{ #category : 'adding' }
OrderedCollection >> addAllFirstUnlessAlreadyPresent: aCollection [
	aCollection asArray reverseDo: [ :each | (self includes: each) ifFalse: [ self addFirst: each ] ].
	^ aCollection
]

{ #category : 'adding' }
OrderedCollection >> insert: anObject before: index [
	^ self add: anObject beforeIndex: index
]

{ #category : 'removing' }
OrderedCollection >> removeFirst [
	| removed |
	firstIndex > lastIndex ifTrue: [ ^ self errorEmptyCollection ].
	removed := array at: firstIndex.
	array at: firstIndex put: nil.
	firstIndex := firstIndex + 1.
	^ removed
]

{ #category : 'removing' }
OrderedCollection >> removeLast [
	| removed |
	firstIndex > lastIndex ifTrue: [ ^ self errorEmptyCollection ].
	removed := array at: lastIndex.
	array at: lastIndex put: nil.
	lastIndex := lastIndex - 1.
	^ removed
]

{ #category : 'removing' }
OrderedCollection >> removeFirst: count [
	| removed |
	removed := (self first: count) asArray.
	count timesRepeat: [ self removeFirst ].
	^ removed
]

{ #category : 'removing' }
OrderedCollection >> removeLast: count [
	| removed |
	removed := (self last: count) asArray.
	self keepFirst: self size - count.
	^ removed
]

{ #category : 'removing' }
OrderedCollection >> removeAt: index [
	| removed slot |
	removed := self at: index.
	index = 1 ifTrue: [ ^ self removeFirst ].
	slot := firstIndex + index - 1.
	array replaceFrom: slot to: lastIndex - 1 with: array startingAt: slot + 1.
	self removeLast.
	^ removed
]

{ #category : 'removing' }
OrderedCollection >> remove: anObject ifAbsent: aBlock [
	^ self removeAt: (self indexOf: anObject ifAbsent: [ ^ aBlock value ])
]

{ #category : 'removing' }
OrderedCollection >> removeAll [
	self setCollection: (self class arrayType new: 8)
]

{ #category : 'removing' }
OrderedCollection >> removeAllSuchThat: aBlock [
	| kept |
	kept := self asArray reject: aBlock.
	array replaceFrom: firstIndex to: firstIndex + kept size - 1 with: kept startingAt: 1.
	self keepFirst: kept size
]

{ #category : 'removing' }
OrderedCollection >> removeDuplicates [
	| seen |
	seen := Set new.
	self removeAllSuchThat: [ :each | (seen addNewElement: each) not ]
]

{ #category : 'removing' }
OrderedCollection >> reset [
	"Like removeAll, but keeps my capacity."
	self setCollection: (self class arrayType new: array size)
]

{ #category : 'removing' }
OrderedCollection >> removeIndex: index [
	^ self removeAt: index
]

{ #category : 'removing' }
OrderedCollection >> removeFrom: start to: stop [
	| removed |
	removed := self copyFrom: start to: stop.
	removed isEmpty ifTrue: [ ^ removed ].
	array replaceFrom: firstIndex + start - 1 to: lastIndex - removed size with: array startingAt: firstIndex + stop.
	self keepFirst: self size - removed size.
	^ removed
]

{ #category : 'enumerating' }
OrderedCollection >> do: aBlock [
	"Elements that aBlock adds at the end are visited too."
	| slot |
	slot := firstIndex.
	[ slot <= lastIndex ] whileTrue: [
		aBlock value: (array at: slot).
		slot := slot + 1 ]
]

{ #category : 'enumerating' }
OrderedCollection >> collect: aBlock [
	| result |
	result := self blankOfSize: self size.
	(result class ~~ OrderedCollection and: [ self mustAddTo: result ]) ifTrue: [ ^ self collect: aBlock addingTo: result ].
	1 to: self size do: [ :index | result at: index put: (aBlock value: (array at: firstIndex + index - 1)) ].
	^ result
]

{ #category : 'enumerating' }
OrderedCollection >> select: aBlock [
	| chosen |
	chosen := self copyEmpty.
	self do: [ :each | (aBlock value: each) ifTrue: [ chosen append: each ] ].
	^ chosen
]

{ #category : 'copying' }
OrderedCollection >> postCopy [
	array := array copy
]

{ #category : 'copying' }
OrderedCollection >> copyFrom: start to: stop [
	stop < start ifTrue: [ ^ self copyEmpty ].
	^ self copyEmpty adopt: ((self class arrayType new: stop - start + 1)
		replaceFrom: 1 to: stop - start + 1 with: self startingAt: start)
]

{ #category : 'copying' }
OrderedCollection >> copyWith: anObject [
	^ self copy add: anObject; yourself
]

{ #category : 'copying' }
OrderedCollection >> , aCollection [
	^ self copy addAll: aCollection; yourself
]

{ #category : 'copying' }
OrderedCollection >> copyReplaceFrom: start to: stop with: aCollection [
	"A range that lies beyond the end appends."
	stop < (start - 1) ifTrue: [ ^ self errorBadRangeFrom: start to: stop ].
	^ super copyReplaceFrom: (start min: self size + 1) to: (stop min: self size) with: aCollection
]

{ #category : 'sorting' }
OrderedCollection >> sort: aSortBlock [
	array mergeSortFrom: firstIndex to: lastIndex by: aSortBlock
]

{ #category : 'converting' }
OrderedCollection >> asOrderedCollection [
	^ self class == OrderedCollection ifTrue: [ self ] ifFalse: [ super asOrderedCollection ]
]

{ #category : 'capacity' }
OrderedCollection >> compact [
	self leaveBefore: 0 after: 0
]

{ #category : 'capacity' }
OrderedCollection >> growAtFirst [
	self makeRoomAtFirst
]

{ #category : 'capacity' }
OrderedCollection >> growAtLast [
	self makeRoomAtLast: 1
]

{ #category : 'for subclasses' }
OrderedCollection >> collector [
	^ array
]

{ #category : 'for subclasses' }
OrderedCollection >> setContents: anArray [
	self adopt: anArray
]

{ #category : 'for subclasses' }
OrderedCollection >> addNoSort: anObject [
	^ self append: anObject
]

{ #category : 'for subclasses' }
OrderedCollection >> makeRoomAtLast [
	self makeRoomAtLast: 1
]

{ #category : 'for subclasses' }
OrderedCollection >> resetTo: index [
	"Empties me, so that the next element goes to that slot of array."
	array atAllPut: nil.
	firstIndex := index.
	lastIndex := index - 1
]

{ #category : 'for subclasses' }
OrderedCollection >> find: anObject [
	"The slot of array that holds anObject."
	^ (self indexOf: anObject ifAbsent: [ ^ self errorNotFound: anObject ]) + firstIndex - 1
]

{ #category : 'private' }
OrderedCollection >> setCollection: anArray [
	array := anArray.
	firstIndex := 1.
	lastIndex := 0
]

{ #category : 'private' }
OrderedCollection >> adopt: anArray [
	self setCollection: anArray; extendTo: anArray size
]

{ #category : 'private' }
OrderedCollection >> extendTo: size [
	lastIndex := firstIndex + size - 1
]

{ #category : 'private' }
OrderedCollection >> keepFirst: count [
	array from: firstIndex + count to: lastIndex put: nil.
	self extendTo: count
]

{ #category : 'private' }
OrderedCollection >> append: anObject [
	"Like addLast:, whatever a subclass makes of that."
	lastIndex = array size ifTrue: [ self makeRoomAtLast: 1 ].
	^ array at: (lastIndex := lastIndex + 1) put: anObject
]

{ #category : 'private' }
OrderedCollection >> copyInto: anArray from: start to: stop startingAt: sourceStart [
	stop < start ifTrue: [ ^ self ].
	self at: sourceStart; at: sourceStart + stop - start.
	anArray replaceFrom: start to: stop with: array startingAt: firstIndex + sourceStart - 1
]

{ #category : 'private' }
OrderedCollection >> insert: anObject atIndex: index [
	"Moving elements towards the front is one block copy, so that is preferred unless few follow index."
	| slot |
	self size - index < 8
		ifTrue: [
			self append: nil.
			slot := firstIndex + index - 1.
			lastIndex to: slot + 1 by: -1 do: [ :each | array at: each put: (array at: each - 1) ] ]
		ifFalse: [
			firstIndex = 1 ifTrue: [ self makeRoomAtFirst ].
			firstIndex := firstIndex - 1.
			slot := firstIndex + index - 1.
			array replaceFrom: firstIndex to: slot - 1 with: array startingAt: firstIndex + 1 ].
	^ array at: slot put: anObject
]

{ #category : 'private' }
OrderedCollection >> makeRoomAtFirst [
	self leaveBefore: (self size max: 4) after: (array size - lastIndex min: self size)
]

{ #category : 'private' }
OrderedCollection >> makeRoomAtLast: count [
	self leaveBefore: (firstIndex - 1 min: self size // 2) after: ((self size max: 4) max: count)
]

{ #category : 'private' }
OrderedCollection >> leaveBefore: front after: back [
	"Each end keeps some of the room that it had, so that adding at both by turns does not copy each time."
	| size |
	size := self size.
	array := (self class arrayType new: front + size + back)
		replaceFrom: front + 1 to: front + size with: array startingAt: firstIndex.
	firstIndex := front + 1.
	lastIndex := front + size
]

{ #category : 'private' }
OrderedCollection >> mustAddTo: aBlank [
	"A program's subclass may refuse some elements."
	^ aBlank class isLibraryClass not and: [ aBlank isKindOf: OrderedCollection ]
]

{ #category : 'private' }
OrderedCollection >> collect: aBlock addingTo: aBlank [
	aBlank keepFirst: 0.
	self do: [ :each | aBlank addLast: (aBlock value: each) ].
	^ aBlank
]

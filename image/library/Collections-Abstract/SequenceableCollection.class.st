"
A collection whose elements have the indexes 1 to size. A subclass supplies size, at: and at:put:.
"
Class {
	#name : 'SequenceableCollection',
	#superclass : 'Collection',
	#category : 'Collections-Abstract',
	#package : 'Collections-Abstract'
}

{ #category : 'instance creation' }
SequenceableCollection class >> new: size withAll: anObject [
	^ (self ofSize: size) atAllPut: anObject; yourself
]

{ #category : 'instance creation' }
SequenceableCollection class >> new: size streamContents: aBlock [
	| stream |
	stream := WriteStream on: (self new: size).
	aBlock value: stream.
	^ stream contents
]

{ #category : 'instance creation' }
SequenceableCollection class >> streamContents: aBlock [
	^ self new: 32 streamContents: aBlock
]

{ #category : 'instance creation' }
SequenceableCollection class >> streamContents: aBlock limitedTo: limit [
	"Like streamContents:, but abandons aBlock when it writes more than limit elements."
	| stream |
	stream := LimitedWriteStream on: (self new: (32 min: limit)).
	stream setLimit: limit limitBlock: [ ^ stream contents ].
	aBlock value: stream.
	^ stream contents
]

{ #category : 'instance creation' }
SequenceableCollection class >> << aBlockOrName [
	"With a name, this starts the definition of a subclass, as for any class."
	^ aBlockOrName isString ifTrue: [ super << aBlockOrName ] ifFalse: [ self streamContents: aBlockOrName ]
]

{ #category : 'accessing' }
SequenceableCollection >> first [
	^ self at: 1
]

{ #category : 'accessing' }
SequenceableCollection >> second [
	^ self at: 2
]

{ #category : 'accessing' }
SequenceableCollection >> third [
	^ self at: 3
]

{ #category : 'accessing' }
SequenceableCollection >> fourth [
	^ self at: 4
]

{ #category : 'accessing' }
SequenceableCollection >> fifth [
	^ self at: 5
]

{ #category : 'accessing' }
SequenceableCollection >> sixth [
	^ self at: 6
]

{ #category : 'accessing' }
SequenceableCollection >> seventh [
	^ self at: 7
]

{ #category : 'accessing' }
SequenceableCollection >> eighth [
	^ self at: 8
]

{ #category : 'accessing' }
SequenceableCollection >> ninth [
	^ self at: 9
]

{ #category : 'accessing' }
SequenceableCollection >> last [
	^ self at: self size
]

{ #category : 'accessing' }
SequenceableCollection >> middle [
	^ self at: self size // 2 + 1
]

{ #category : 'accessing' }
SequenceableCollection >> first: count [
	^ self copyFrom: 1 to: count
]

{ #category : 'accessing' }
SequenceableCollection >> last: count [
	^ self copyFrom: self size - count + 1 to: self size
]

{ #category : 'accessing' }
SequenceableCollection >> allButFirst [
	^ self allButFirst: 1
]

{ #category : 'accessing' }
SequenceableCollection >> allButFirst: count [
	^ self copyFrom: count + 1 to: self size
]

{ #category : 'accessing' }
SequenceableCollection >> allButLast [
	^ self allButLast: 1
]

{ #category : 'accessing' }
SequenceableCollection >> allButLast: count [
	^ self copyFrom: 1 to: self size - count
]

{ #category : 'accessing' }
SequenceableCollection >> takeFirst: count [
	^ self first: (count min: self size)
]

{ #category : 'accessing' }
SequenceableCollection >> at: index ifAbsent: aBlock [
	^ (index >= 1 and: [ index <= self size ]) ifTrue: [ self at: index ] ifFalse: [ aBlock value ]
]

{ #category : 'accessing' }
SequenceableCollection >> at: index incrementBy: amount [
	^ self at: index put: (self at: index) + amount
]

{ #category : 'accessing' }
SequenceableCollection >> atAll: indexes [
	| result |
	result := self blankOfSize: indexes size.
	indexes withIndexDo: [ :index :position | result at: position put: (self at: index) ].
	^ result
]

{ #category : 'accessing' }
SequenceableCollection >> atAll: indexes put: anObject [
	indexes do: [ :index | self at: index put: anObject ].
	^ anObject
]

{ #category : 'accessing' }
SequenceableCollection >> atAll: indexes putAll: values [
	indexes with: values do: [ :index :each | self at: index put: each ].
	^ values
]

{ #category : 'accessing' }
SequenceableCollection >> atAllPut: anObject [
	self from: 1 to: self size put: anObject
]

{ #category : 'accessing' }
SequenceableCollection >> atLast: offset [
	^ self at: self size - offset + 1
]

{ #category : 'accessing' }
SequenceableCollection >> atLast: offset ifAbsent: aBlock [
	^ self at: self size - offset + 1 ifAbsent: aBlock
]

{ #category : 'accessing' }
SequenceableCollection >> atLast: offset put: anObject [
	^ self at: self size - offset + 1 put: anObject
]

{ #category : 'accessing' }
SequenceableCollection >> atPin: index [
	^ self at: ((index min: self size) max: 1)
]

{ #category : 'accessing' }
SequenceableCollection >> atWrap: index [
	^ self at: index - 1 \\ self size + 1
]

{ #category : 'accessing' }
SequenceableCollection >> atWrap: index put: anObject [
	^ self at: index - 1 \\ self size + 1 put: anObject
]

{ #category : 'accessing' }
SequenceableCollection >> atRandom: aGenerator [
	self emptyCheck.
	^ self at: (aGenerator nextInteger: self size)
]

{ #category : 'accessing' }
SequenceableCollection >> after: anObject [
	^ self after: anObject ifAbsent: [ self errorNotFound: anObject ]
]

{ #category : 'accessing' }
SequenceableCollection >> after: anObject ifAbsent: aBlock [
	^ self at: (self indexOf: anObject ifAbsent: [ ^ aBlock value ]) + 1 ifAbsent: aBlock
]

{ #category : 'accessing' }
SequenceableCollection >> before: anObject [
	^ self before: anObject ifAbsent: [ self errorNotFound: anObject ]
]

{ #category : 'accessing' }
SequenceableCollection >> before: anObject ifAbsent: aBlock [
	^ self at: (self indexOf: anObject) - 1 ifAbsent: aBlock
]

{ #category : 'accessing' }
SequenceableCollection >> keys [
	^ 1 to: self size
]

{ #category : 'accessing' }
SequenceableCollection >> from: start to: stop put: anObject [
	start to: stop do: [ :index | self at: index put: anObject ].
	^ anObject
]

{ #category : 'accessing' }
SequenceableCollection >> swap: oneIndex with: otherIndex [
	| saved |
	saved := self at: oneIndex.
	self at: oneIndex put: (self at: otherIndex).
	self at: otherIndex put: saved
]

{ #category : 'accessing' }
SequenceableCollection >> replace: aBlock [
	1 to: self size do: [ :index | self at: index put: (aBlock value: (self at: index)) ]
]

{ #category : 'accessing' }
SequenceableCollection >> replaceAll: oldObject with: newObject [
	self withIndexDo: [ :each :index | each = oldObject ifTrue: [ self at: index put: newObject ] ]
]

{ #category : 'accessing' }
SequenceableCollection >> replaceFrom: start to: stop with: source [
	stop - start + 1 = source size ifFalse: [ ^ self errorSizeMismatch ].
	^ self replaceFrom: start to: stop with: source startingAt: 1
]

{ #category : 'accessing' }
SequenceableCollection >> replaceFrom: start to: stop with: source startingAt: sourceStart [
	0 to: stop - start do: [ :offset | self at: start + offset put: (source at: sourceStart + offset) ]
]

{ #category : 'accessing' }
SequenceableCollection >> nextToLast [
	^ self at: self size - 1
]

{ #category : 'accessing' }
SequenceableCollection >> anyOne [
	^ self first
]

{ #category : 'searching' }
SequenceableCollection >> indexOf: anObject [
	^ self indexOf: anObject startingAt: 1
]

{ #category : 'searching' }
SequenceableCollection >> indexOf: anObject ifAbsent: aBlock [
	^ self indexOf: anObject startingAt: 1 ifAbsent: aBlock
]

{ #category : 'searching' }
SequenceableCollection >> indexOf: anObject startingAt: start [
	start to: self size do: [ :index | (self at: index) = anObject ifTrue: [ ^ index ] ].
	^ 0
]

{ #category : 'searching' }
SequenceableCollection >> indexOf: anObject startingAt: start ifAbsent: aBlock [
	^ self found: (self indexOf: anObject startingAt: start) ifAbsent: aBlock
]

{ #category : 'searching' }
SequenceableCollection >> indexOfAnyOf: aCollection [
	^ self indexOfAnyOf: aCollection startingAt: 1
]

{ #category : 'searching' }
SequenceableCollection >> indexOfAnyOf: aCollection ifAbsent: aBlock [
	^ self indexOfAnyOf: aCollection startingAt: 1 ifAbsent: aBlock
]

{ #category : 'searching' }
SequenceableCollection >> indexOfAnyOf: aCollection startingAt: start [
	^ self findFirst: [ :each | aCollection includes: each ] startingAt: start
]

{ #category : 'searching' }
SequenceableCollection >> indexOfAnyOf: aCollection startingAt: start ifAbsent: aBlock [
	^ self found: (self indexOfAnyOf: aCollection startingAt: start) ifAbsent: aBlock
]

{ #category : 'searching' }
SequenceableCollection >> indexOfSubCollection: aSequence [
	^ self indexOfSubCollection: aSequence startingAt: 1
]

{ #category : 'searching' }
SequenceableCollection >> indexOfSubCollection: aSequence startingAt: start [
	aSequence isEmpty ifTrue: [ ^ 0 ].
	(start max: 1) to: self size - aSequence size + 1 do: [ :index |
		(self holdsSequence: aSequence at: index) ifTrue: [ ^ index ] ].
	^ 0
]

{ #category : 'searching' }
SequenceableCollection >> indexOfSubCollection: aSequence startingAt: start ifAbsent: aBlock [
	^ self found: (self indexOfSubCollection: aSequence startingAt: start) ifAbsent: aBlock
]

{ #category : 'searching' }
SequenceableCollection >> identityIndexOf: anObject [
	^ self findFirst: [ :each | each == anObject ]
]

{ #category : 'searching' }
SequenceableCollection >> identityIndexOf: anObject ifAbsent: aBlock [
	^ self found: (self identityIndexOf: anObject) ifAbsent: aBlock
]

{ #category : 'searching' }
SequenceableCollection >> lastIndexOf: anObject [
	^ self findLast: [ :each | each = anObject ]
]

{ #category : 'searching' }
SequenceableCollection >> lastIndexOf: anObject ifAbsent: aBlock [
	^ self found: (self lastIndexOf: anObject) ifAbsent: aBlock
]

{ #category : 'searching' }
SequenceableCollection >> lastIndexOf: anObject startingAt: start ifAbsent: aBlock [
	^ self found: (self findLast: [ :each | each = anObject ] startingAt: start) ifAbsent: aBlock
]

{ #category : 'searching' }
SequenceableCollection >> lastIndexOfAnyOf: aCollection startingAt: start ifAbsent: aBlock [
	^ self found: (self findLast: [ :each | aCollection includes: each ] startingAt: start) ifAbsent: aBlock
]

{ #category : 'searching' }
SequenceableCollection >> findFirst: aBlock [
	^ self findFirst: aBlock startingAt: 1
]

{ #category : 'searching' }
SequenceableCollection >> findFirst: aBlock startingAt: start [
	start to: self size do: [ :index | (aBlock value: (self at: index)) ifTrue: [ ^ index ] ].
	^ 0
]

{ #category : 'searching' }
SequenceableCollection >> findLast: aBlock [
	^ self findLast: aBlock startingAt: self size
]

{ #category : 'searching' }
SequenceableCollection >> findLast: aBlock startingAt: start [
	start to: 1 by: -1 do: [ :index | (aBlock value: (self at: index)) ifTrue: [ ^ index ] ].
	^ 0
]

{ #category : 'searching' }
SequenceableCollection >> detectIndex: aBlock [
	^ self detectIndex: aBlock ifNone: [ self errorNotFound: aBlock ]
]

{ #category : 'searching' }
SequenceableCollection >> detectIndex: aBlock ifNone: noneBlock [
	^ self found: (self findFirst: aBlock) ifAbsent: noneBlock
]

{ #category : 'searching' }
SequenceableCollection >> findBinary: aBlock [
	^ self findBinary: aBlock ifNone: [ self errorNotFound: aBlock ]
]

{ #category : 'searching' }
SequenceableCollection >> findBinary: aBlock ifNone: noneBlock [
	^ self findBinary: aBlock do: [ :each | each ] ifNone: noneBlock
]

{ #category : 'searching' }
SequenceableCollection >> findBinary: aBlock do: foundBlock ifNone: noneBlock [
	"As findBinaryIndex:do:ifNone:, with elements (nil beyond the ends) in the place of indexes."
	^ self
		findBinaryIndex: aBlock
		do: [ :index | foundBlock value: (self at: index) ]
		ifNone: [ :below :above | noneBlock cull: (self at: below ifAbsent: [ ]) cull: (self at: above ifAbsent: [ ]) ]
]

{ #category : 'searching' }
SequenceableCollection >> findBinaryIndex: aBlock [
	^ self findBinaryIndex: aBlock ifNone: [ self errorNotFound: aBlock ]
]

{ #category : 'searching' }
SequenceableCollection >> findBinaryIndex: aBlock ifNone: noneBlock [
	^ self findBinaryIndex: aBlock do: [ :index | index ] ifNone: noneBlock
]

{ #category : 'searching' }
SequenceableCollection >> findBinaryIndex: aBlock do: foundBlock ifNone: noneBlock [
	"aBlock answers zero for the wanted element, less to search before its argument, more to search after it.
	noneBlock may take the indexes on either side of the gap."
	| below above |
	below := 0.
	above := self size + 1.
	[ above - below > 1 ] whileTrue: [
		| probe direction |
		probe := below + above // 2.
		direction := aBlock value: (self at: probe).
		direction = 0 ifTrue: [ ^ foundBlock value: probe ].
		direction > 0 ifTrue: [ below := probe ] ifFalse: [ above := probe ] ].
	^ noneBlock cull: below cull: above
]

{ #category : 'searching' }
SequenceableCollection >> indexOf: anObject ifAbsent: absentBlock using: equalBlock [
	^ self indexOf: anObject startingAt: 1 ifAbsent: absentBlock using: equalBlock
]

{ #category : 'searching' }
SequenceableCollection >> indexOf: anObject startingAt: start ifAbsent: absentBlock using: equalBlock [
	start to: self size do: [ :index | (equalBlock value: (self at: index) value: anObject) ifTrue: [ ^ index ] ].
	^ absentBlock value
]

{ #category : 'testing' }
SequenceableCollection >> isSequenceable [
	^ true
]

{ #category : 'testing' }
SequenceableCollection >> includes: anObject [
	^ (self indexOf: anObject) > 0
]

{ #category : 'testing' }
SequenceableCollection >> includesSubsequence: aSequence [
	^ (self indexOfSubCollection: aSequence) > 0
]

{ #category : 'testing' }
SequenceableCollection >> beginsWith: aSequence [
	^ aSequence size <= self size and: [ self holdsSequence: aSequence at: 1 ]
]

{ #category : 'testing' }
SequenceableCollection >> beginsWithAnyOf: prefixes [
	^ prefixes anySatisfy: [ :each | self beginsWith: each ]
]

{ #category : 'testing' }
SequenceableCollection >> endsWith: aSequence [
	^ aSequence size <= self size and: [ self holdsSequence: aSequence at: self size - aSequence size + 1 ]
]

{ #category : 'testing' }
SequenceableCollection >> endsWithAnyOf: suffixes [
	^ suffixes anySatisfy: [ :each | self endsWith: each ]
]

{ #category : 'comparing' }
SequenceableCollection >> = other [
	^ self == other or: [ self species == other species and: [ self hasEqualElements: other ] ]
]

{ #category : 'comparing' }
SequenceableCollection >> hasEqualElements: other [
	^ other isSequenceable and: [ self size = other size and: [ self holdsSequence: other at: 1 ] ]
]

{ #category : 'comparing' }
SequenceableCollection >> hash [
	| hash |
	hash := self size.
	1 to: hash do: [ :index | hash := (hash + ((self at: index) hash bitAnd: 16rFFFFFFFFFFFF)) hashMultiply ].
	^ hash
]

{ #category : 'removing' }
SequenceableCollection >> remove: anObject ifAbsent: aBlock [
	^ self shouldNotImplement
]

{ #category : 'enumerating' }
SequenceableCollection >> do: aBlock [
	1 to: self size do: [ :index | aBlock value: (self at: index) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> from: start to: stop do: aBlock [
	start to: stop do: [ :index | aBlock value: (self at: index) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> allButFirstDo: aBlock [
	self from: 2 to: self size do: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> allButLastDo: aBlock [
	self from: 1 to: self size - 1 do: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> reverseDo: aBlock [
	self size to: 1 by: -1 do: [ :index | aBlock value: (self at: index) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> withIndexDo: aBlock [
	1 to: self size do: [ :index | aBlock value: (self at: index) value: index ]
]

{ #category : 'enumerating' }
SequenceableCollection >> reverseWithIndexDo: aBlock [
	self size to: 1 by: -1 do: [ :index | aBlock value: (self at: index) value: index ]
]

{ #category : 'enumerating' }
SequenceableCollection >> keysAndValuesDo: aBlock [
	1 to: self size do: [ :index | aBlock value: index value: (self at: index) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> keysDo: aBlock [
	1 to: self size do: [ :index | aBlock value: index ]
]

{ #category : 'enumerating' }
SequenceableCollection >> with: other do: aBlock [
	self size = other size ifFalse: [ ^ self errorSizeMismatch ].
	self withIndexDo: [ :each :index | aBlock value: each value: (other at: index) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> reverseWith: other do: aBlock [
	self size = other size ifFalse: [ ^ self errorSizeMismatch ].
	self reverseWithIndexDo: [ :each :index | aBlock value: each value: (other at: index) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> collect: aBlock [
	| result |
	result := self blankOfSize: self size.
	1 to: self size do: [ :index | result at: index put: (aBlock value: (self at: index)) ].
	^ result
]

{ #category : 'enumerating' }
SequenceableCollection >> collect: aBlock from: start to: stop [
	stop < (start - 1) ifTrue: [ ^ self errorBadRangeFrom: start to: stop ].
	^ (self copyFrom: start to: stop) collect: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> withIndexCollect: aBlock [
	| index |
	index := 0.
	^ self collect: [ :each | aBlock value: each value: (index := index + 1) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> collectWithIndex: aBlock [
	^ self withIndexCollect: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> withIndexSelect: aBlock [
	| index |
	index := 0.
	^ self select: [ :each | aBlock value: each value: (index := index + 1) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> with: other collect: aBlock [
	self size = other size ifFalse: [ ^ self errorSizeMismatch ].
	^ self withIndexCollect: [ :each :index | aBlock value: each value: (other at: index) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> select: aBlock [
	| chosen count |
	chosen := self blankOfSize: self size.
	count := 0.
	self do: [ :each | (aBlock value: each) ifTrue: [ chosen at: (count := count + 1) put: each ] ].
	^ count = chosen size ifTrue: [ chosen ] ifFalse: [ chosen copyFrom: 1 to: count ]
]

{ #category : 'enumerating' }
SequenceableCollection >> flatCollect: aBlock [
	"The result is of the kind of the parts when the receiver is an Array, so that Strings make a String."
	| parts kind |
	parts := self collect: aBlock as: Array.
	kind := (self species == Array and: [ parts notEmpty and: [ parts first isString ] ])
		ifTrue: [ String ]
		ifFalse: [ (self blankOfSize: 0) class ].
	^ parts flatCollect: [ :part | part ] as: kind
]

{ #category : 'enumerating' }
SequenceableCollection >> reduce: aBlock [
	^ self reduceLeft: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> reduceLeft: aBlock [
	"aBlock takes the result so far and as many more elements as it has further arguments. A binary selector will do
	too."
	| width result |
	width := aBlock numArgs - 1.
	(width = 1 or: [ aBlock isSymbol ]) ifTrue: [ ^ self fold: aBlock ].
	self checkReductionBy: width.
	result := self first.
	self asArray allButFirst groupsOf: width do: [ :group |
		result := aBlock valueWithArguments: (group copyWithFirst: result) ].
	^ result
]

{ #category : 'enumerating' }
SequenceableCollection >> reduceRight: aBlock [
	"Like reduceLeft: from the other end; the result so far is the last argument of aBlock."
	| width result |
	aBlock isSymbol ifTrue: [ ^ self reduceRight: [ :each :rest | each perform: aBlock with: rest ] ].
	width := aBlock numArgs - 1.
	self checkReductionBy: width.
	result := self last.
	self asArray allButLast reversed groupsOf: width do: [ :group |
		result := aBlock valueWithArguments: (group reversed copyWith: result) ].
	^ result
]

{ #category : 'enumerating' }
SequenceableCollection >> paddedWith: other do: aBlock [
	"Like with:do:, with nil for the elements that the shorter one lacks."
	1 to: (self size max: other size) do: [ :index |
		aBlock value: (self at: index ifAbsent: [ nil ]) value: (other at: index ifAbsent: [ nil ]) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> selectWithIndex: aBlock [
	^ self withIndexSelect: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> bind: aBlock [
	"Evaluates aBlock with the elements as its arguments."
	^ aBlock valueWithArguments: self asArray
]

{ #category : 'grouping' }
SequenceableCollection >> pairsDo: aBlock [
	2 to: self size by: 2 do: [ :index | aBlock value: (self at: index - 1) value: (self at: index) ]
]

{ #category : 'grouping' }
SequenceableCollection >> pairsCollect: aBlock [
	^ Array streamContents: [ :stream | self pairsDo: [ :a :b | stream nextPut: (aBlock value: a value: b) ] ]
]

{ #category : 'grouping' }
SequenceableCollection >> overlappingPairsDo: aBlock [
	self overlappingPairsWithIndexDo: [ :a :b :index | aBlock value: a value: b ]
]

{ #category : 'grouping' }
SequenceableCollection >> overlappingPairsWithIndexDo: aBlock [
	2 to: self size do: [ :index | aBlock value: (self at: index - 1) value: (self at: index) value: index - 1 ]
]

{ #category : 'grouping' }
SequenceableCollection >> overlappingPairsCollect: aBlock [
	^ self allButFirst withIndexCollect: [ :each :index | aBlock value: (self at: index) value: each ]
]

{ #category : 'grouping' }
SequenceableCollection >> groupsOf: width do: aBlock [
	"Evaluates aBlock with each complete run of width elements."
	width to: self size by: width do: [ :end | aBlock value: (self copyFrom: end - width + 1 to: end) ]
]

{ #category : 'grouping' }
SequenceableCollection >> groupsOf: width atATimeDo: aBlock [
	"aBlock takes either a whole group or its elements."
	self groupsOf: width atATimeCollect: aBlock
]

{ #category : 'grouping' }
SequenceableCollection >> groupsOf: width atATimeCollect: aBlock [
	^ Array streamContents: [ :stream |
		self groupsOf: width do: [ :group |
			stream nextPut: (aBlock numArgs > 1
				ifTrue: [ aBlock valueWithArguments: group asArray ]
				ifFalse: [ aBlock value: group ]) ] ]
]

{ #category : 'grouping' }
SequenceableCollection >> groupByRuns: aBlock [
	"The runs of consecutive elements for which aBlock answers the same."
	^ self species withAll: (self piecesCutWhere: [ :a :b | (aBlock value: a) ~= (aBlock value: b) ])
]

{ #category : 'grouping' }
SequenceableCollection >> piecesCutWhere: aBlock [
	| pieces |
	pieces := OrderedCollection new.
	self piecesCutWhere: aBlock do: [ :piece | pieces add: piece ].
	^ pieces
]

{ #category : 'grouping' }
SequenceableCollection >> piecesCutWhere: cutBlock do: pieceBlock [
	"Cuts between each two neighbours for which cutBlock is true."
	| start |
	start := 1.
	1 to: self size do: [ :end |
		(end = self size or: [ cutBlock value: (self at: end) value: (self at: end + 1) ]) ifTrue: [
			pieceBlock value: (self copyFrom: start to: end).
			start := end + 1 ] ]
]

{ #category : 'grouping' }
SequenceableCollection >> aggregateRuns: aBlock [
	^ self groupByRuns: aBlock
]

{ #category : 'grouping' }
SequenceableCollection >> ifCutOn: isCut doWithCutAndUncuts: cutBlock finally: finalBlock [
	"cutBlock is given each element that isCut accepts, and the elements since the last such. finalBlock is given those
	left over, if any."
	| start |
	start := 1.
	self withIndexDo: [ :each :index |
		(isCut value: each) ifTrue: [
			cutBlock value: each value: (self copyFrom: start to: index - 1).
			start := index + 1 ] ].
	start <= self size ifTrue: [ finalBlock value: (self allButFirst: start - 1) ]
]

{ #category : 'combinatorics' }
SequenceableCollection >> combinations [
	"Every non-empty choice of elements, as Arrays, the shorter first."
	^ Array new: (1 << self size) - 1 streamContents: [ :stream |
		1 to: self size do: [ :count | stream nextPutAll: (self combinations: count) ] ]
]

{ #category : 'combinatorics' }
SequenceableCollection >> combinations: count atATimeDo: aBlock [
	"aBlock is given the same Array each time: copy it to keep it."
	self choose: (Array new: count) at: 1 from: 1 do: aBlock
]

{ #category : 'combinatorics' }
SequenceableCollection >> permutations [
	^ Array
		new: self size factorial
		streamContents: [ :stream | self permutationsDo: [ :each | stream nextPut: each copy ] ]
]

{ #category : 'combinatorics' }
SequenceableCollection >> permutationsDo: aBlock [
	"aBlock is given the same collection each time: copy it to keep it."
	self isEmpty ifFalse: [ self writableCopy permuteFrom: 1 do: aBlock ]
]

{ #category : 'combinatorics' }
SequenceableCollection >> permutationsWithRepetitionsDo: aBlock [
	self permutationsWithRepetitionsOfSize: self size do: aBlock
]

{ #category : 'combinatorics' }
SequenceableCollection >> permutationsWithRepetitionsOfSize: count [
	^ Array new: (self size raisedTo: count) streamContents: [ :stream |
		self permutationsWithRepetitionsOfSize: count do: [ :each | stream nextPut: each copy ] ]
]

{ #category : 'combinatorics' }
SequenceableCollection >> permutationsWithRepetitionsOfSize: count do: aBlock [
	self vary: (self blankOfSize: count) at: 1 do: aBlock
]

{ #category : 'combinatorics' }
SequenceableCollection >> combinations: count [
	^ Array
		new: (self size take: count)
		streamContents: [ :stream | self combinations: count atATimeDo: [ :each | stream nextPut: each copy ] ]
]

{ #category : 'copying' }
SequenceableCollection >> , aCollection [
	^ self copyReplaceFrom: self size + 1 to: self size with: aCollection
]

{ #category : 'copying' }
SequenceableCollection >> copyEmpty [
	^ self blankOfSize: 0
]

{ #category : 'copying' }
SequenceableCollection >> copyFrom: start to: stop [
	| size |
	size := stop - start + 1.
	size < 0 ifTrue: [ ^ self errorBadRangeFrom: start to: stop ].
	^ (self blankOfSize: size) replaceFrom: 1 to: size with: self startingAt: start
]

{ #category : 'copying' }
SequenceableCollection >> copyAfter: anObject [
	^ self allButFirst: (self indexOf: anObject ifAbsent: [ self size ])
]

{ #category : 'copying' }
SequenceableCollection >> copyAfterLast: anObject [
	^ self allButFirst: (self lastIndexOf: anObject ifAbsent: [ self size ])
]

{ #category : 'copying' }
SequenceableCollection >> copyUpTo: anObject [
	^ self first: (self indexOf: anObject ifAbsent: [ self size + 1 ]) - 1
]

{ #category : 'copying' }
SequenceableCollection >> copyUpThrough: anObject [
	^ self first: (self indexOf: anObject ifAbsent: [ self size ])
]

{ #category : 'copying' }
SequenceableCollection >> copyUpToLast: anObject [
	^ self first: (self lastIndexOf: anObject ifAbsent: [ self size + 1 ]) - 1
]

{ #category : 'copying' }
SequenceableCollection >> copyUpToSubCollection: aSequence [
	^ self first: (self indexOfSubCollection: aSequence startingAt: 1 ifAbsent: [ self size + 1 ]) - 1
]

{ #category : 'copying' }
SequenceableCollection >> copyLast: count [
	^ self last: count
]

{ #category : 'copying' }
SequenceableCollection >> copyWith: anObject [
	^ (self grownBy: 1) at: self size + 1 put: anObject; yourself
]

{ #category : 'copying' }
SequenceableCollection >> copyWithFirst: anObject [
	^ self copyReplaceFrom: 1 to: 0 with: { anObject }
]

{ #category : 'copying' }
SequenceableCollection >> copyWithoutFirst [
	^ self allButFirst
]

{ #category : 'copying' }
SequenceableCollection >> copyWithoutFirstOccurrenceOf: anObject [
	^ self copyWithoutIndex: (self indexOf: anObject ifAbsent: [ ^ self copy ])
]

{ #category : 'copying' }
SequenceableCollection >> copyWithoutIndex: index [
	^ self copyReplaceFrom: index to: index with: #()
]

{ #category : 'copying' }
SequenceableCollection >> copyReplaceAll: oldSequence with: newSequence [
	| stream start match |
	stream := WriteStream on: (self blankOfSize: self size).
	start := 1.
	[ (match := self indexOfSubCollection: oldSequence startingAt: start) > 0 ] whileTrue: [
		stream next: match - start putAll: self startingAt: start; nextPutAll: newSequence.
		start := match + oldSequence size ].
	^ stream next: self size - start + 1 putAll: self startingAt: start; contents
]

{ #category : 'copying' }
SequenceableCollection >> copyReplaceFrom: start to: stop with: aCollection [
	"With stop = start - 1, this inserts before start."
	| inserted resume result |
	inserted := aCollection isSequenceable ifTrue: [ aCollection ] ifFalse: [ aCollection asArray ].
	resume := start + inserted size.
	result := self blankOfSize: resume - 1 + self size - stop.
	result replaceFrom: 1 to: start - 1 with: self startingAt: 1.
	result replaceFrom: start to: resume - 1 with: inserted startingAt: 1.
	result replaceFrom: resume to: result size with: self startingAt: stop + 1.
	^ result
]

{ #category : 'copying' }
SequenceableCollection >> grownBy: count [
	^ (self blankOfSize: self size + count) replaceFrom: 1 to: self size with: self startingAt: 1
]

{ #category : 'copying' }
SequenceableCollection >> forceTo: size paddingWith: anObject [
	^ ((self blankOfSize: size) atAllPut: anObject; yourself)
		replaceFrom: 1
		to: (size min: self size)
		with: self
		startingAt: 1
]

{ #category : 'copying' }
SequenceableCollection >> forceTo: size paddingStartWith: anObject [
	^ ((self blankOfSize: size) atAllPut: anObject; yourself)
		replaceFrom: (size - self size max: 0) + 1 to: size with: self startingAt: 1
]

{ #category : 'copying' }
SequenceableCollection >> truncatedToSize: size [
	^ size >= self size ifTrue: [ self ] ifFalse: [ self first: size ]
]

{ #category : 'copying' }
SequenceableCollection >> reversed [
	| result size |
	size := self size.
	result := self blankOfSize: size.
	1 to: size do: [ :index | result at: size - index + 1 put: (self at: index) ].
	^ result
]

{ #category : 'copying' }
SequenceableCollection >> reverse [
	^ self reversed
]

{ #category : 'copying' }
SequenceableCollection >> reverseInPlace [
	1 to: self size // 2 do: [ :index | self swap: index with: self size - index + 1 ]
]

{ #category : 'copying' }
SequenceableCollection >> shuffled [
	^ self writableCopy shuffle
]

{ #category : 'copying' }
SequenceableCollection >> shuffledBy: aGenerator [
	^ self writableCopy shuffleBy: aGenerator
]

{ #category : 'copying' }
SequenceableCollection >> shuffle [
	^ self shuffleBy: SharedRandom globalGenerator
]

{ #category : 'copying' }
SequenceableCollection >> shuffleBy: aGenerator [
	self size to: 2 by: -1 do: [ :last | self swap: last with: (aGenerator nextInteger: last) ]
]

{ #category : 'sorting' }
SequenceableCollection >> sort [
	self sort: nil
]

{ #category : 'sorting' }
SequenceableCollection >> sort: aSortBlock [
	"aSortBlock tells whether its first argument may stay before its second; nil stands for <=.
	Elements that tie keep their order when it answers true for them."
	self mergeSortFrom: 1 to: self size by: aSortBlock
]

{ #category : 'sorting' }
SequenceableCollection >> sorted [
	^ self sorted: nil
]

{ #category : 'sorting' }
SequenceableCollection >> sorted: aSortBlock [
	^ self writableCopy sort: aSortBlock
]

{ #category : 'sorting' }
SequenceableCollection >> mergeSortFrom: start to: stop by: aSortBlock [
	| elements |
	elements := (Array new: stop - start + 1) replaceFrom: 1 to: stop - start + 1 with: self startingAt: start.
	self replaceFrom: start to: stop with: (MergeSort sort: elements by: aSortBlock) startingAt: 1
]

{ #category : 'sorting' }
SequenceableCollection >> isSorted [
	^ self isSortedBy: [ :a :b | a <= b ]
]

{ #category : 'sorting' }
SequenceableCollection >> isSortedBy: aSortBlock [
	self overlappingPairsDo: [ :a :b | (aSortBlock value: a value: b) ifFalse: [ ^ false ] ].
	^ true
]

{ #category : 'sorting' }
SequenceableCollection >> isSortedBetween: start and: stop [
	^ (self copyFrom: start to: stop) isSorted
]

{ #category : 'sorting' }
SequenceableCollection >> isSortedBy: aSortBlock between: start and: stop [
	^ (self copyFrom: start to: stop) isSortedBy: aSortBlock
]

{ #category : 'splitting and joining' }
SequenceableCollection >> splitOn: splitter [
	"splitter is an element, a subsequence, a block that recognises separators, or a regular expression."
	^ splitter split: self
]

{ #category : 'splitting and joining' }
SequenceableCollection >> splitOn: splitter do: aBlock [
	splitter split: self do: aBlock
]

{ #category : 'splitting and joining' }
SequenceableCollection >> splitOn: splitter indicesDo: aBlock [
	splitter split: self indicesDo: aBlock
]

{ #category : 'splitting and joining' }
SequenceableCollection >> split: aSequence indicesDo: aBlock [
	| start match |
	start := 1.
	[ (match := aSequence indexOfSubCollection: self startingAt: start) > 0 ] whileTrue: [
		aBlock value: start value: match - 1.
		start := match + self size ].
	aBlock value: start value: aSequence size
]

{ #category : 'splitting and joining' }
SequenceableCollection >> join: parts [
	"The parts, with the receiver's elements between them."
	| stream |
	stream := WriteStream on: (self blankOfSize: 16).
	parts do: [ :part | part joinTo: stream ] separatedBy: [ stream nextPutAll: self ].
	^ stream contents
]

{ #category : 'splitting and joining' }
SequenceableCollection >> joinTo: aStream [
	^ aStream nextPutAll: self
]

{ #category : 'splitting and joining' }
SequenceableCollection >> joinUsing: joiner [
	^ joiner join: self
]

{ #category : 'splitting and joining' }
SequenceableCollection >> joinUsing: joiner last: lastJoiner [
	^ String streamContents: [ :stream | self asStringOn: stream delimiter: joiner asString last: lastJoiner asString ]
]

{ #category : 'splitting and joining' }
SequenceableCollection >> appendTo: aCollection [
	^ aCollection addAll: self
]

{ #category : 'converting' }
SequenceableCollection >> asNewArray [
	^ (Array new: self size) replaceFrom: 1 to: self size with: self startingAt: 1
]

{ #category : 'converting' }
SequenceableCollection >> concatenation [
	^ self flatCollect: [ :each | each ] as: Array
]

{ #category : 'converting' }
SequenceableCollection >> asDigitsToPower: count do: aBlock [
	self vary: (Array new: count) at: 1 do: aBlock
]

{ #category : 'converting' }
SequenceableCollection >> readStream [
	^ ReadStream on: self
]

{ #category : 'converting' }
SequenceableCollection >> readStreamDo: aBlock [
	^ aBlock value: self readStream
]

{ #category : 'converting' }
SequenceableCollection >> writeStream [
	^ WriteStream on: self
]

{ #category : 'converting' }
SequenceableCollection >> writeStreamDo: aBlock [
	^ aBlock value: self writeStream
]

{ #category : 'converting' }
SequenceableCollection >> putOn: aStream [
	self do: [ :each | each putOn: aStream ]
]

{ #category : 'arithmetic' }
SequenceableCollection >> polynomialEval: aNumber [
	"My elements are the coefficients, from that of the lowest power up."
	^ self reversed inject: 0 into: [ :sum :each | sum * aNumber + each ]
]

{ #category : 'private' }
SequenceableCollection >> blankOfSize: size [
	"A new collection for results derived from the receiver, to be filled by at:put:."
	^ self species ofSize: size
]

{ #category : 'private' }
SequenceableCollection >> writableCopy [
	^ (self blankOfSize: self size) replaceFrom: 1 to: self size with: self startingAt: 1
]

{ #category : 'private' }
SequenceableCollection >> groupOf: elements [
	^ self species withAll: elements
]

{ #category : 'private' }
SequenceableCollection >> found: index ifAbsent: aBlock [
	^ index = 0 ifTrue: [ aBlock value ] ifFalse: [ index ]
]

{ #category : 'private' }
SequenceableCollection >> holdsSequence: aSequence at: start [
	1 to: aSequence size do: [ :index | (self at: start + index - 1) = (aSequence at: index) ifFalse: [ ^ false ] ].
	^ true
]

{ #category : 'private' }
SequenceableCollection >> checkReductionBy: width [
	self emptyCheck.
	(width > 0 and: [ self size - 1 \\ width = 0 ]) ifFalse: [
		self error: 'The number of elements does not suit the number of arguments of the block' ]
]

{ #category : 'private' }
SequenceableCollection >> choose: choice at: position from: start do: aBlock [
	position > choice size ifTrue: [ ^ aBlock value: choice ].
	start to: self size - choice size + position do: [ :index |
		choice at: position put: (self at: index).
		self choose: choice at: position + 1 from: index + 1 do: aBlock ]
]

{ #category : 'private' }
SequenceableCollection >> permuteFrom: start do: aBlock [
	start = self size ifTrue: [ ^ aBlock value: self ].
	start to: self size do: [ :index |
		self swap: start with: index; permuteFrom: start + 1 do: aBlock; swap: start with: index ]
]

{ #category : 'private' }
SequenceableCollection >> vary: digits at: position do: aBlock [
	position > digits size ifTrue: [ ^ aBlock value: digits ].
	self do: [ :each |
		digits at: position put: each.
		self vary: digits at: position + 1 do: aBlock ]
]

{ #category : 'private' }
SequenceableCollection >> errorBadIndex: index [
	index isInteger ifFalse: [ ^ self error: 'only integers should be used as indices' ].
	^ SubscriptOutOfBounds signalFor: index lowerBound: 1 upperBound: self size in: self
]

{ #category : 'private' }
SequenceableCollection >> errorBadRangeFrom: start to: stop [
	^ SubscriptOutOfBounds new
		subscript: stop;
		signal: 'The range from ' , start printString , ' to ' , stop printString , ' runs backwards'
]

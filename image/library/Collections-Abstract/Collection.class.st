"
A group of objects. A subclass supplies do:, and add: and remove:ifAbsent: if it can grow; the rest is built on those.
"
Class {
	#name : 'Collection',
	#superclass : 'Object',
	#category : 'Collections-Abstract',
	#package : 'Collections-Abstract'
}

{ #category : 'instance creation' }
Collection class >> empty [
	^ self new
]

{ #category : 'instance creation' }
Collection class >> newFrom: aCollection [
	^ self withAll: aCollection
]

{ #category : 'instance creation' }
Collection class >> with: first [
	^ self withAll: { first }
]

{ #category : 'instance creation' }
Collection class >> with: first with: second [
	^ self withAll: { first. second }
]

{ #category : 'instance creation' }
Collection class >> with: first with: second with: third [
	^ self withAll: { first. second. third }
]

{ #category : 'instance creation' }
Collection class >> with: first with: second with: third with: fourth [
	^ self withAll: { first. second. third. fourth }
]

{ #category : 'instance creation' }
Collection class >> with: a with: b with: c with: d with: e [
	^ self withAll: { a. b. c. d. e }
]

{ #category : 'instance creation' }
Collection class >> with: a with: b with: c with: d with: e with: f [
	^ self withAll: { a. b. c. d. e. f }
]

{ #category : 'instance creation' }
Collection class >> withAll: aCollection [
	^ (self new: aCollection size) addAll: aCollection; yourself
]

{ #category : 'instance creation' }
Collection class >> ofSize: size [
	"An instance that at:put: can fill up to size, where the class has indexes."
	^ self new: size
]

{ #category : 'instance creation' }
Collection class >> newFromArray: anArray [
	^ self newFrom: anArray
]

{ #category : 'instance creation' }
Collection class >> <- aCollection [
	^ self newFrom: aCollection
]

{ #category : 'accessing' }
Collection >> size [
	| count |
	count := 0.
	self do: [ :each | count := count + 1 ].
	^ count
]

{ #category : 'accessing' }
Collection >> capacity [
	^ self size
]

{ #category : 'accessing' }
Collection >> anyOne [
	self do: [ :each | ^ each ].
	^ self errorEmptyCollection
]

{ #category : 'accessing' }
Collection >> atRandom [
	^ self atRandom: SharedRandom globalGenerator
]

{ #category : 'accessing' }
Collection >> atRandom: aGenerator [
	| remaining |
	self emptyCheck.
	remaining := aGenerator nextInteger: self size.
	self do: [ :each | (remaining := remaining - 1) = 0 ifTrue: [ ^ each ] ]
]

{ #category : 'accessing' }
Collection >> contents [
	"So that a collection can stand where a stream is expected."
	^ self
]

{ #category : 'adding' }
Collection >> add: anObject [
	^ self subclassResponsibility
]

{ #category : 'adding' }
Collection >> add: anObject withOccurrences: count [
	count timesRepeat: [ self add: anObject ].
	^ anObject
]

{ #category : 'adding' }
Collection >> addAll: aCollection [
	(aCollection == self ifTrue: [ self asArray ] ifFalse: [ aCollection ]) do: [ :each | self add: each ].
	^ aCollection
]

{ #category : 'adding' }
Collection >> addIfNotPresent: anObject [
	^ self addIfNotPresent: anObject ifPresentDo: [ ]
]

{ #category : 'adding' }
Collection >> addIfNotPresent: anObject ifPresentDo: aBlock [
	(self includes: anObject) ifTrue: [ aBlock value ] ifFalse: [ self add: anObject ].
	^ anObject
]

{ #category : 'removing' }
Collection >> remove: anObject [
	^ self remove: anObject ifAbsent: [ self errorNotFound: anObject ]
]

{ #category : 'removing' }
Collection >> remove: anObject ifAbsent: aBlock [
	^ self subclassResponsibility
]

{ #category : 'removing' }
Collection >> removeAll [
	self asArray do: [ :each | self remove: each ]
]

{ #category : 'removing' }
Collection >> removeAll: aCollection [
	aCollection == self ifTrue: [ ^ self removeAll ].
	aCollection do: [ :each | self remove: each ].
	^ aCollection
]

{ #category : 'removing' }
Collection >> removeAllFoundIn: aCollection [
	aCollection asArray do: [ :each | self remove: each ifAbsent: [ ] ].
	^ aCollection
]

{ #category : 'removing' }
Collection >> removeAllSuchThat: aBlock [
	(self asArray select: aBlock) do: [ :each | self remove: each ]
]

{ #category : 'testing' }
Collection >> isCollection [
	^ true
]

{ #category : 'testing' }
Collection >> isEmpty [
	^ self size = 0
]

{ #category : 'testing' }
Collection >> notEmpty [
	^ self isEmpty not
]

{ #category : 'testing' }
Collection >> isNotEmpty [
	^ self isEmpty not
]

{ #category : 'testing' }
Collection >> isEmptyOrNil [
	^ self isEmpty
]

{ #category : 'testing' }
Collection >> ifEmpty: aBlock [
	^ self isEmpty ifTrue: [ aBlock value ] ifFalse: [ self ]
]

{ #category : 'testing' }
Collection >> ifNotEmpty: aBlock [
	^ self isEmpty ifTrue: [ self ] ifFalse: [ aBlock cull: self ]
]

{ #category : 'testing' }
Collection >> ifEmpty: emptyBlock ifNotEmpty: otherBlock [
	^ self isEmpty ifTrue: [ emptyBlock value ] ifFalse: [ otherBlock cull: self ]
]

{ #category : 'testing' }
Collection >> ifNotEmpty: otherBlock ifEmpty: emptyBlock [
	^ self ifEmpty: emptyBlock ifNotEmpty: otherBlock
]

{ #category : 'testing' }
Collection >> includes: anObject [
	self do: [ :each | anObject = each ifTrue: [ ^ true ] ].
	^ false
]

{ #category : 'testing' }
Collection >> identityIncludes: anObject [
	^ self anySatisfy: [ :each | each == anObject ]
]

{ #category : 'testing' }
Collection >> includesAll: aCollection [
	^ aCollection allSatisfy: [ :each | self includes: each ]
]

{ #category : 'testing' }
Collection >> includesAllOf: aCollection [
	^ self includesAll: aCollection
]

{ #category : 'testing' }
Collection >> includesAny: aCollection [
	^ aCollection anySatisfy: [ :each | self includes: each ]
]

{ #category : 'testing' }
Collection >> includesAnyOf: aCollection [
	^ self includesAny: aCollection
]

{ #category : 'testing' }
Collection >> includesSubstringAnywhere: aString [
	^ self anySatisfy: [ :each |
		each isString
			ifTrue: [ each includesSubstring: aString ]
			ifFalse: [ each isCollection and: [ each includesSubstringAnywhere: aString ] ] ]
]

{ #category : 'testing' }
Collection >> contains: aBlock [
	^ self anySatisfy: aBlock
]

{ #category : 'testing' }
Collection >> anySatisfy: aBlock [
	self do: [ :each | (aBlock value: each) ifTrue: [ ^ true ] ].
	^ false
]

{ #category : 'testing' }
Collection >> allSatisfy: aBlock [
	self do: [ :each | (aBlock value: each) ifFalse: [ ^ false ] ].
	^ true
]

{ #category : 'testing' }
Collection >> noneSatisfy: aBlock [
	^ (self anySatisfy: aBlock) not
]

{ #category : 'testing' }
Collection >> occurrencesOf: anObject [
	^ self count: [ :each | anObject = each ]
]

{ #category : 'comparing' }
Collection >> hash [
	"Does not depend on the order of the elements."
	^ self inject: self size into: [ :sum :each | sum + (self summandFor: each hash) ]
]

{ #category : 'enumerating' }
Collection >> do: aBlock [
	^ self subclassResponsibility
]

{ #category : 'enumerating' }
Collection >> do: aBlock separatedBy: separatorBlock [
	| started |
	started := false.
	self do: [ :each |
		started ifTrue: [ separatorBlock value ] ifFalse: [ started := true ].
		aBlock value: each ]
]

{ #category : 'enumerating' }
Collection >> do: aBlock without: anObject [
	self do: [ :each | anObject = each ifFalse: [ aBlock value: each ] ]
]

{ #category : 'enumerating' }
Collection >> withIndexDo: aBlock [
	| index |
	index := 0.
	self do: [ :each | aBlock value: each value: (index := index + 1) ]
]

{ #category : 'enumerating' }
Collection >> doWithIndex: aBlock [
	^ self withIndexDo: aBlock
]

{ #category : 'enumerating' }
Collection >> associationsDo: aBlock [
	^ self do: aBlock
]

{ #category : 'enumerating' }
Collection >> collect: aBlock [
	^ self collect: aBlock into: self species new
]

{ #category : 'enumerating' }
Collection >> collect: aBlock as: aClass [
	^ aClass withAll: (self asArray collect: aBlock)
]

{ #category : 'enumerating' }
Collection >> collect: aBlock into: aCollection [
	^ aCollection fillFrom: self with: aBlock
]

{ #category : 'enumerating' }
Collection >> collect: collectBlock thenDo: doBlock [
	self do: [ :each | doBlock value: (collectBlock value: each) ]
]

{ #category : 'enumerating' }
Collection >> collect: collectBlock thenSelect: selectBlock [
	^ (self collect: collectBlock) select: selectBlock
]

{ #category : 'enumerating' }
Collection >> collect: collectBlock thenReject: rejectBlock [
	^ (self collect: collectBlock) reject: rejectBlock
]

{ #category : 'enumerating' }
Collection >> select: aBlock [
	| chosen |
	chosen := self copyEmpty.
	self do: [ :each | (aBlock value: each) ifTrue: [ chosen add: each ] ].
	^ chosen
]

{ #category : 'enumerating' }
Collection >> select: selectBlock thenCollect: collectBlock [
	^ (self select: selectBlock) collect: collectBlock
]

{ #category : 'enumerating' }
Collection >> select: selectBlock thenDo: doBlock [
	self do: [ :each | (selectBlock value: each) ifTrue: [ doBlock value: each ] ]
]

{ #category : 'enumerating' }
Collection >> reject: aBlock [
	^ self select: [ :each | (aBlock value: each) == false ]
]

{ #category : 'enumerating' }
Collection >> reject: rejectBlock thenCollect: collectBlock [
	^ (self reject: rejectBlock) collect: collectBlock
]

{ #category : 'enumerating' }
Collection >> reject: rejectBlock thenDo: doBlock [
	self do: [ :each | (rejectBlock value: each) ifFalse: [ doBlock value: each ] ]
]

{ #category : 'enumerating' }
Collection >> count: aBlock [
	| count |
	count := 0.
	self do: [ :each | (aBlock value: each) ifTrue: [ count := count + 1 ] ].
	^ count
]

{ #category : 'enumerating' }
Collection >> detect: aBlock [
	^ self detect: aBlock ifNone: [ self errorNotFound: aBlock ]
]

{ #category : 'enumerating' }
Collection >> detect: aBlock ifNone: noneBlock [
	self do: [ :each | (aBlock value: each) ifTrue: [ ^ each ] ].
	^ noneBlock value
]

{ #category : 'enumerating' }
Collection >> detect: aBlock ifFound: foundBlock [
	self detect: aBlock ifFound: foundBlock ifNone: [  ]
]

{ #category : 'enumerating' }
Collection >> detect: aBlock ifFound: foundBlock ifNone: noneBlock [
	^ foundBlock cull: (self detect: aBlock ifNone: [ ^ noneBlock value ])
]

{ #category : 'enumerating' }
Collection >> detectMax: aBlock [
	"The first element for which aBlock is greatest, or nil if there is none."
	^ self elementScoredBy: aBlock preferring: [ :score :best | score > best ]
]

{ #category : 'enumerating' }
Collection >> detectMin: aBlock [
	"The first element for which aBlock is least, or nil if there is none."
	^ self elementScoredBy: aBlock preferring: [ :score :best | score < best ]
]

{ #category : 'enumerating' }
Collection >> inject: initial into: aBlock [
	| result |
	result := initial.
	self do: [ :each | result := aBlock value: result value: each ].
	^ result
]

{ #category : 'enumerating' }
Collection >> fold: aBlock [
	"Like inject:into:, starting from the first element."
	| result started |
	self emptyCheck.
	started := false.
	self do: [ :each |
		result := started ifTrue: [ aBlock value: result value: each ] ifFalse: [ each ].
		started := true ].
	^ result
]

{ #category : 'enumerating' }
Collection >> reduce: aBlock [
	^ self asArray reduceLeft: aBlock
]

{ #category : 'enumerating' }
Collection >> flatCollect: aBlock [
	^ self flatCollect: aBlock as: self species
]

{ #category : 'enumerating' }
Collection >> flatCollect: aBlock as: aClass [
	| all |
	all := OrderedCollection new.
	self do: [ :each | all addAll: (aBlock value: each) ].
	^ aClass withAll: all
]

{ #category : 'enumerating' }
Collection >> flatCollectAsSet: aBlock [
	^ self flatCollect: aBlock as: Set
]

{ #category : 'enumerating' }
Collection >> gather: aBlock [
	^ self flatCollect: aBlock as: Array
]

{ #category : 'enumerating' }
Collection >> flattened [
	"An Array of the leaves of nested collections. Strings count as leaves."
	^ Array streamContents: [ :stream | self flattenOn: stream ]
]

{ #category : 'enumerating' }
Collection >> groupedBy: aBlock [
	"An OrderedDictionary from each value of aBlock to the elements that give it."
	| groups |
	groups := OrderedDictionary new.
	self do: [ :each | (groups at: (aBlock value: each) ifAbsentPut: [ OrderedCollection new ]) add: each ].
	^ groups collect: [ :group | self groupOf: group ]
]

{ #category : 'enumerating' }
Collection >> groupedBy: aBlock having: selectBlock [
	^ (self groupedBy: aBlock) select: selectBlock
]

{ #category : 'enumerating' }
Collection >> piecesCutWhere: aBlock [
	^ self asArray piecesCutWhere: aBlock
]

{ #category : 'set operations' }
Collection >> union: aCollection [
	^ self groupOf: (self asSet copy addAll: aCollection; yourself)
]

{ #category : 'set operations' }
Collection >> intersection: aCollection [
	"The argument may be anything that understands do:."
	| wanted |
	wanted := (aCollection isKindOf: Collection)
		ifTrue: [ aCollection asSet ]
		ifFalse: [ (Array streamContents: [ :elements | aCollection do: [ :each | elements nextPut: each ] ]) asSet ].
	^ self groupOf: (self asArray select: [ :each | wanted includes: each ]) copyWithoutDuplicates
]

{ #category : 'set operations' }
Collection >> difference: aCollection [
	| unwanted |
	unwanted := aCollection asSet.
	^ self groupOf: (self asArray reject: [ :each | unwanted includes: each ]) copyWithoutDuplicates
]

{ #category : 'set operations' }
Collection >> symmetricDifference: aCollection [
	^ (self difference: aCollection) union: (aCollection difference: self)
]

{ #category : 'set operations' }
Collection >> | aCollection [
	^ self union: aCollection
]

{ #category : 'set operations' }
Collection >> & aCollection [
	^ self intersection: aCollection
]

{ #category : 'set operations' }
Collection >> \ aCollection [
	^ self difference: aCollection
]

{ #category : 'copying' }
Collection >> , aCollection [
	^ self copy addAll: aCollection; yourself
]

{ #category : 'copying' }
Collection >> copyEmpty [
	^ self species new
]

{ #category : 'copying' }
Collection >> copyWith: anObject [
	^ self copy add: anObject; yourself
]

{ #category : 'copying' }
Collection >> copyWithAll: aCollection [
	^ self , aCollection
]

{ #category : 'copying' }
Collection >> copyWithout: anObject [
	^ self reject: [ :each | each = anObject ]
]

{ #category : 'copying' }
Collection >> copyWithoutAll: aCollection [
	^ self reject: [ :each | aCollection includes: each ]
]

{ #category : 'copying' }
Collection >> copyWithoutDuplicates [
	| seen |
	seen := Set new.
	^ self select: [ :each | seen addNewElement: each ]
]

{ #category : 'copying' }
Collection >> copyWithoutFirst: anObject [
	^ self copyWithoutFirstOccurrenceOf: anObject
]

{ #category : 'copying' }
Collection >> copyWithoutFirstOccurrenceOf: anObject [
	^ self copy remove: anObject ifAbsent: [ ]; yourself
]

{ #category : 'sorting' }
Collection >> sorted [
	^ self asNewArray sort
]

{ #category : 'sorting' }
Collection >> sorted: aSortBlock [
	^ self asNewArray sort: aSortBlock
]

{ #category : 'sorting' }
Collection >> sortedAs: aSortFunction [
	^ self sorted: aSortFunction asSortFunction
]

{ #category : 'converting' }
Collection >> asArray [
	^ self asNewArray
]

{ #category : 'converting' }
Collection >> asNewArray [
	| result index |
	result := Array new: self size.
	index := 0.
	self do: [ :each | result at: (index := index + 1) put: each ].
	^ result
]

{ #category : 'converting' }
Collection >> asBag [
	^ Bag withAll: self
]

{ #category : 'converting' }
Collection >> asByteArray [
	^ ByteArray withAll: self
]

{ #category : 'converting' }
Collection >> asWordArray [
	^ WordArray withAll: self
]

{ #category : 'converting' }
Collection >> asDictionary [
	^ self as: Dictionary
]

{ #category : 'converting' }
Collection >> asOrderedDictionary [
	^ self as: OrderedDictionary
]

{ #category : 'converting' }
Collection >> asIdentitySet [
	^ IdentitySet withAll: self
]

{ #category : 'converting' }
Collection >> asLinkedList [
	^ LinkedList withAll: self
]

{ #category : 'converting' }
Collection >> asOrderedCollection [
	^ OrderedCollection withAll: self
]

{ #category : 'converting' }
Collection >> asSet [
	^ Set withAll: self
]

{ #category : 'converting' }
Collection >> asSortedCollection [
	^ SortedCollection withAll: self
]

{ #category : 'converting' }
Collection >> asSortedCollection: aSortBlock [
	^ (SortedCollection sortBlock: aSortBlock) addAll: self; yourself
]

{ #category : 'converting' }
Collection >> asSortedArray [
	^ self asNewArray sort
]

{ #category : 'converting' }
Collection >> asSmallDictionary [
	^ self as: SmallDictionary
]

{ #category : 'printing' }
Collection >> printOn: aStream [
	self printNameOn: aStream.
	self printElementsOn: aStream
]

{ #category : 'printing' }
Collection >> printNameOn: aStream [
	super printOn: aStream
]

{ #category : 'printing' }
Collection >> printElementsOn: aStream [
	aStream nextPut: $(.
	self printOn: aStream delimiter: ' '.
	aStream nextPut: $)
]

{ #category : 'printing' }
Collection >> printOn: aStream delimiter: aString [
	self do: [ :each | aStream print: each ] separatedBy: [ aStream nextPutAll: aString ]
]

{ #category : 'printing' }
Collection >> printOn: aStream delimiter: aString last: lastString [
	(self collect: [ :each | each printString ] as: Array) asStringOn: aStream delimiter: aString last: lastString
]

{ #category : 'printing' }
Collection >> asStringOn: aStream delimiter: aString [
	self asStringOn: aStream delimiter: aString last: aString
]

{ #category : 'printing' }
Collection >> asStringOn: aStream delimiter: aString last: lastString [
	| size |
	size := self size.
	self withIndexDo: [ :each :index |
		index > 1 ifTrue: [ aStream nextPutAll: (index = size ifTrue: [ lastString ] ifFalse: [ aString ]) ].
		aStream nextPutAll: each asString ]
]

{ #category : 'printing' }
Collection >> asCommaString [
	^ String streamContents: [ :stream | self asStringOn: stream delimiter: ', ' ]
]

{ #category : 'printing' }
Collection >> asCommaStringAnd [
	^ String streamContents: [ :stream | self asStringOn: stream delimiter: ', ' last: ' and ' ]
]

{ #category : 'printing' }
Collection >> asMultilineString [
	"Lines end as they do in a String literal."
	^ String streamContents: [ :stream |
		self do: [ :each | stream nextPutAll: each asString ] separatedBy: [ stream cr ] ]
]

{ #category : 'printing' }
Collection >> storeOn: aStream [
	aStream nextPutAll: '(('; nextPutAll: self class name; nextPutAll: ' new)'.
	self associationsDo: [ :each | aStream nextPutAll: ' add: '; store: each; nextPut: $; ].
	self isEmpty ifFalse: [ aStream nextPutAll: ' yourself' ].
	aStream nextPut: $)
]

{ #category : 'printing' }
Collection >> asStringWithCr [
	^ self asMultilineString
]

{ #category : 'errors' }
Collection >> emptyCheck [
	self isEmpty ifTrue: [ self errorEmptyCollection ]
]

{ #category : 'errors' }
Collection >> errorEmptyCollection [
	^ CollectionIsEmpty signalWith: self
]

{ #category : 'errors' }
Collection >> errorNotFound: anObject [
	^ NotFound signalFor: anObject in: self
]

{ #category : 'errors' }
Collection >> errorSizeMismatch [
	^ SizeMismatch signal
]

{ #category : 'private' }
Collection >> elementScoredBy: scoreBlock preferring: isBetter [
	| winner best |
	self do: [ :each |
		| score |
		score := scoreBlock value: each.
		(best isNil or: [ isBetter value: score value: best ]) ifTrue: [
			winner := each.
			best := score ] ].
	^ winner
]

{ #category : 'private' }
Collection >> fillFrom: aCollection with: aBlock [
	aCollection do: [ :each | self add: (aBlock value: each) ]
]

{ #category : 'private' }
Collection >> flattenOn: aStream [
	self flattenOn: aStream watchedBy: CycleWatch new
]

{ #category : 'private' }
Collection >> groupOf: elements [
	"A new collection of the receiver's kind that holds elements."
	^ self copyEmpty addAll: elements; yourself
]

{ #category : 'private' }
Collection >> summandFor: aHash [
	"Squared, because hashMultiply is nearly linear: plain sums would make {1. 4} and {2. 3} collide."
	^ aHash hashMultiply squared hashMultiply
]

{ #category : 'private' }
Collection >> flattenOn: aStream watchedBy: aCycleWatch [
	aCycleWatch enter: self during: [
		self do: [ :each |
			(each isCollection and: [ each isString not ])
				ifTrue: [ each flattenOn: aStream watchedBy: aCycleWatch ]
				ifFalse: [ aStream nextPut: each ] ] ]
]

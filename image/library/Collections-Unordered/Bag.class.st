"
An unordered collection that counts how often it holds each element. contents maps the elements to their counts.
"
Class {
	#name : 'Bag',
	#superclass : 'Collection',
	#instVars : [
		'contents',
		'tally'
	],
	#category : 'Collections-Unordered',
	#package : 'Collections-Unordered'
}

{ #category : 'instance creation' }
Bag class >> new [
	^ self new: 3
]

{ #category : 'instance creation' }
Bag class >> new: count [
	^ (self basicNew setContents: (self contentsClass new: count)) initialize; yourself
]

{ #category : 'private' }
Bag class >> contentsClass [
	^ Dictionary
]

{ #category : 'accessing' }
Bag >> size [
	"A subclass written for Pharo changes contents with no thought for tally."
	^ self class isLibraryClass ifTrue: [ tally ] ifFalse: [ self countOccurrences ]
]

{ #category : 'accessing' }
Bag >> occurrencesOf: anObject [
	^ contents at: anObject ifAbsent: [ 0 ]
]

{ #category : 'accessing' }
Bag >> valuesAndCounts [
	^ contents
]

{ #category : 'accessing' }
Bag >> sortedCounts [
	"Associations from count to element, the most frequent first."
	^ (contents associations collect: [ :each | each value -> each key ]) sort: [ :a :b | a key >= b key ]
]

{ #category : 'accessing' }
Bag >> sortedElements [
	"Associations from element to count, in the order of the elements."
	^ contents copy associations sort
]

{ #category : 'accessing' }
Bag >> cumulativeCounts [
	"Like sortedCounts, with the percentage of all occurrences so far in the place of each count."
	| seen |
	seen := 0.
	^ self sortedCounts collect: [ :each | ((seen := seen + each key) * 100.0 / tally roundTo: 0.1) -> each value ]
]

{ #category : 'adding' }
Bag >> add: anObject [
	^ self add: anObject withOccurrences: 1
]

{ #category : 'adding' }
Bag >> add: anObject withOccurrences: count [
	count > 0 ifFalse: [ ^ anObject ].
	self change: (contents associationAt: anObject ifAbsent: [ nil ]) of: anObject by: count.
	^ anObject
]

{ #category : 'removing' }
Bag >> remove: anObject ifAbsent: aBlock [
	self change: (contents associationAt: anObject ifAbsent: [ ^ aBlock value ]) of: anObject by: -1.
	^ anObject
]

{ #category : 'removing' }
Bag >> removeKey: anObject ifAbsent: aBlock [
	"Removes every occurrence of anObject, and answers how many there were."
	| count |
	count := contents removeKey: anObject ifAbsent: [ ^ aBlock value ].
	tally := tally - count.
	^ count
]

{ #category : 'removing' }
Bag >> removeAll [
	self setContents: contents copyEmpty
]

{ #category : 'testing' }
Bag >> includes: anObject [
	^ contents includesKey: anObject
]

{ #category : 'comparing' }
Bag >> = other [
	^ (other isKindOf: Bag) and: [ contents = other valuesAndCounts ]
]

{ #category : 'comparing' }
Bag >> hash [
	^ contents hash
]

{ #category : 'enumerating' }
Bag >> do: aBlock [
	contents keysAndValuesDo: [ :element :count | count timesRepeat: [ aBlock value: element ] ]
]

{ #category : 'enumerating' }
Bag >> keysAndValuesDo: aBlock [
	contents keysAndValuesDo: aBlock
]

{ #category : 'enumerating' }
Bag >> doWithOccurrences: aBlock [
	contents keysAndValuesDo: aBlock
]

{ #category : 'enumerating' }
Bag >> associationsDo: aBlock [
	contents associationsDo: aBlock
]

{ #category : 'copying' }
Bag >> postCopy [
	contents := contents copy
]

{ #category : 'converting' }
Bag >> asBag [
	^ self
]

{ #category : 'converting' }
Bag >> asSet [
	^ contents keys asSet
]

{ #category : 'printing' }
Bag >> storeOn: aStream [
	aStream nextPut: $(; nextPutAll: self class name; nextPutAll: ' withAll: '; store: self asArray; nextPut: $)
]

{ #category : 'private' }
Bag >> setContents: aDictionary [
	contents := aDictionary.
	tally := self countOccurrences
]

{ #category : 'private' }
Bag >> countOccurrences [
	^ contents inject: 0 into: [ :sum :count | sum + count ]
]

{ #category : 'private' }
Bag >> change: entryOrNil of: anObject by: difference [
	"The associations of a program's own kind of table may be copies."
	| count |
	count := entryOrNil ifNil: [ difference ] ifNotNil: [ entryOrNil value + difference ].
	tally := tally + difference.
	count = 0 ifTrue: [ ^ contents removeKey: anObject ].
	(entryOrNil notNil and: [ contents class isLibraryClass ])
		ifTrue: [ entryOrNil value: count ]
		ifFalse: [ contents at: anObject put: count ]
]

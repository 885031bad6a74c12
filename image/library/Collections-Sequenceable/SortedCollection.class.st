"
A sequence that keeps itself in the order of its sortBlock, or of <= when that is nil. A new element goes after those it ties with.
"
Class {
	#name : 'SortedCollection',
	#superclass : 'OrderedCollection',
	#instVars : [
		'sortBlock'
	],
	#category : 'Collections-Sequenceable',
	#package : 'Collections-Sequenceable'
}

{ #category : 'instance creation' }
SortedCollection class >> sortBlock: aSortBlock [
	^ self new sortBlock: aSortBlock; yourself
]

{ #category : 'instance creation' }
SortedCollection class >> sortUsing: aSortBlock [
	^ self sortBlock: aSortBlock
]

{ #category : 'accessing' }
SortedCollection >> sortBlock [
	^ sortBlock
]

{ #category : 'accessing' }
SortedCollection >> sortBlock: aSortBlock [
	sortBlock := aSortBlock.
	self reSort
]

{ #category : 'accessing' }
SortedCollection >> at: index put: anObject [
	^ self shouldNotImplement
]

{ #category : 'adding' }
SortedCollection >> add: anObject [
	^ self insert: anObject atIndex: (self indexForInserting: anObject)
]

{ #category : 'adding' }
SortedCollection >> addAll: aCollection [
	aCollection size * 8 < self size
		ifTrue: [ aCollection do: [ :each | self add: each ] ]
		ifFalse: [
			aCollection asArray do: [ :each | self append: each ].
			self reSort ].
	^ aCollection
]

{ #category : 'adding' }
SortedCollection >> addFirst: anObject [
	^ self shouldNotImplement
]

{ #category : 'adding' }
SortedCollection >> addLast: anObject [
	^ self shouldNotImplement
]

{ #category : 'adding' }
SortedCollection >> add: anObject beforeIndex: index [
	^ self shouldNotImplement
]

{ #category : 'comparing' }
SortedCollection >> = other [
	^ super = other and: [ sortBlock = other sortBlock ]
]

{ #category : 'comparing' }
SortedCollection >> hash [
	^ super hash
]

{ #category : 'copying' }
SortedCollection >> copyEmpty [
	^ self species sortBlock: sortBlock
]

{ #category : 'sorting' }
SortedCollection >> reSort [
	"Restores the order after elements have changed."
	super sort: sortBlock
]

{ #category : 'sorting' }
SortedCollection >> sort: aSortBlock [
	self sortBlock: aSortBlock
]

{ #category : 'sorting' }
SortedCollection >> sorted: aSortBlock [
	^ self copy sortBlock: aSortBlock
]

{ #category : 'private' }
SortedCollection >> blankOfSize: size [
	^ OrderedCollection ofSize: size
]

{ #category : 'private' }
SortedCollection >> groupOf: elements [
	^ self copyEmpty addAll: elements; yourself
]

{ #category : 'private' }
SortedCollection >> keeps: earlier before: later [
	^ sortBlock ifNil: [ earlier <= later ] ifNotNil: [ sortBlock value: earlier value: later ]
]

{ #category : 'private' }
SortedCollection >> indexForInserting: anObject [
	| below above |
	below := firstIndex - 1.
	above := lastIndex + 1.
	[ above - below > 1 ] whileTrue: [
		| probe |
		probe := below + above bitShift: -1.
		(self keeps: (array at: probe) before: anObject) ifTrue: [ below := probe ] ifFalse: [ above := probe ] ].
	^ above - firstIndex + 1
]

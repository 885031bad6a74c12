"
A list linked both ways. Adding and removing answer the DoubleLink, by which an element can later be removed, or given a neighbour, in constant time.
"
Class {
	#name : 'DoubleLinkedList',
	#superclass : 'Collection',
	#instVars : [
		'head',
		'tail',
		'linkCount'
	],
	#category : 'Collections-Linked',
	#package : 'Collections-Linked'
}

{ #category : 'instance creation' }
DoubleLinkedList class >> new: capacity [
	^ self new
]

{ #category : 'initialization' }
DoubleLinkedList >> initialize [
	self removeAll
]

{ #category : 'accessing' }
DoubleLinkedList >> size [
	^ linkCount
]

{ #category : 'accessing' }
DoubleLinkedList >> firstLink [
	^ head ifNil: [ self errorEmptyCollection ]
]

{ #category : 'accessing' }
DoubleLinkedList >> lastLink [
	^ tail ifNil: [ self errorEmptyCollection ]
]

{ #category : 'accessing' }
DoubleLinkedList >> first [
	^ self firstLink value
]

{ #category : 'accessing' }
DoubleLinkedList >> last [
	^ self lastLink value
]

{ #category : 'adding' }
DoubleLinkedList >> add: anObject [
	^ self addLast: anObject
]

{ #category : 'adding' }
DoubleLinkedList >> addFirst: anObject [
	^ self chain: anObject asDoubleLink between: nil and: head
]

{ #category : 'adding' }
DoubleLinkedList >> addLast: anObject [
	^ self chain: anObject asDoubleLink between: tail and: nil
]

{ #category : 'adding' }
DoubleLinkedList >> add: anObject afterLink: aLink [
	^ self chain: anObject asDoubleLink between: aLink and: aLink nextLink
]

{ #category : 'adding' }
DoubleLinkedList >> add: anObject beforeLink: aLink [
	^ self chain: anObject asDoubleLink between: aLink previousLink and: aLink
]

{ #category : 'removing' }
DoubleLinkedList >> removeFirst [
	^ self removeLink: self firstLink
]

{ #category : 'removing' }
DoubleLinkedList >> removeLast [
	^ self removeLink: self lastLink
]

{ #category : 'removing' }
DoubleLinkedList >> removeLink: aLink [
	(aLink previousLink isNil and: [ aLink ~~ head ]) ifTrue: [ ^ self errorNotFound: aLink ].
	self join: aLink previousLink to: aLink nextLink.
	linkCount := linkCount - 1.
	^ aLink previousLink: nil; nextLink: nil; yourself
]

{ #category : 'removing' }
DoubleLinkedList >> remove: anObject ifAbsent: aBlock [
	self linksDo: [ :link | link value = anObject ifTrue: [ ^ (self removeLink: link) value ] ].
	^ aBlock value
]

{ #category : 'removing' }
DoubleLinkedList >> removeAll [
	head := tail := nil.
	linkCount := 0
]

{ #category : 'enumerating' }
DoubleLinkedList >> do: aBlock [
	self linksDo: [ :link | aBlock value: link value ]
]

{ #category : 'enumerating' }
DoubleLinkedList >> reverseDo: aBlock [
	self reverseLinksDo: [ :link | aBlock value: link value ]
]

{ #category : 'enumerating' }
DoubleLinkedList >> linksDo: aBlock [
	self from: head following: [ :link | link nextLink ] do: aBlock
]

{ #category : 'enumerating' }
DoubleLinkedList >> reverseLinksDo: aBlock [
	self from: tail following: [ :link | link previousLink ] do: aBlock
]

{ #category : 'copying' }
DoubleLinkedList >> postCopy [
	| elements |
	elements := self asArray.
	self removeAll; addAll: elements
]

{ #category : 'copying' }
DoubleLinkedList >> deepCopy [
	"Element by element, since the links form cycles."
	^ self copy linksDo: [ :link | link value: link value deepCopy ]
]

{ #category : 'private' }
DoubleLinkedList >> from: start following: stepBlock do: aBlock [
	"aBlock may remove the link that it is given."
	| next |
	next := start.
	[ next isNil ] whileFalse: [
		| link |
		link := next.
		next := stepBlock value: link.
		aBlock value: link ]
]

{ #category : 'private' }
DoubleLinkedList >> chain: aLink between: previous and: next [
	self join: previous to: aLink; join: aLink to: next.
	linkCount := linkCount + 1.
	^ aLink
]

{ #category : 'private' }
DoubleLinkedList >> join: previous to: next [
	previous ifNil: [ head := next ] ifNotNil: [ previous nextLink: next ].
	next ifNil: [ tail := previous ] ifNotNil: [ next previousLink: previous ]
]

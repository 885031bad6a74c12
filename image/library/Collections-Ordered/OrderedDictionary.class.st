"
A Dictionary that enumerates in the order in which keys were first added. sequence holds the entries in that order.
"
Class {
	#name : 'OrderedDictionary',
	#superclass : 'Dictionary',
	#instVars : [
		'sequence'
	],
	#category : 'Collections-Ordered',
	#package : 'Collections-Ordered'
}

{ #category : 'initialization' }
OrderedDictionary >> initialize: tableSize [
	sequence := OrderedCollection new: tableSize.
	super initialize: tableSize
]

{ #category : 'accessing' }
OrderedDictionary >> anyOne [
	^ self isEmpty ifTrue: [ self errorEmptyCollection ] ifFalse: [ self first ]
]

{ #category : 'accessing' }
OrderedDictionary >> first [
	^ (self associationAtIndex: 1) value
]

{ #category : 'accessing' }
OrderedDictionary >> last [
	^ (self associationAtIndex: self size) value
]

{ #category : 'accessing' }
OrderedDictionary >> keyAtIndex: index [
	^ (self associationAtIndex: index) key
]

{ #category : 'accessing' }
OrderedDictionary >> keyAtIndex: index ifAbsent: aBlock [
	^ (index between: 1 and: self size) ifTrue: [ self keyAtIndex: index ] ifFalse: [ aBlock value ]
]

{ #category : 'accessing' }
OrderedDictionary >> indexOfKey: key [
	^ self indexOfKey: key ifAbsent: [ 0 ]
]

{ #category : 'accessing' }
OrderedDictionary >> indexOfKey: key ifAbsent: aBlock [
	^ self liveSequence identityIndexOf: (self associationAt: key ifAbsent: [ ^ aBlock value ])
]

{ #category : 'accessing' }
OrderedDictionary >> identityIndexOfKey: key [
	^ self identityIndexOfKey: key ifAbsent: [ 0 ]
]

{ #category : 'accessing' }
OrderedDictionary >> identityIndexOfKey: key ifAbsent: aBlock [
	^ self keys identityIndexOf: key ifAbsent: aBlock
]

{ #category : 'accessing' }
OrderedDictionary >> orderedKeys [
	^ self keys
]

{ #category : 'adding' }
OrderedDictionary >> add: anAssociation [
	"Entries are never shared, so that one that was removed cannot come back to its old place."
	self at: anAssociation key put: anAssociation value.
	^ anAssociation
]

{ #category : 'removing' }
OrderedDictionary >> removeAll [
	super removeAll.
	sequence := OrderedCollection new
]

{ #category : 'enumerating' }
OrderedDictionary >> associationsDo: aBlock [
	self liveSequence asArray do: aBlock
]

{ #category : 'comparing' }
OrderedDictionary >> = other [
	^ super = other and: [ self keys = other keys ]
]

{ #category : 'comparing' }
OrderedDictionary >> hash [
	^ super hash
]

{ #category : 'copying' }
OrderedDictionary >> postCopy [
	| entries |
	entries := self associations.
	self removeAll.
	entries do: [ :each | self atNewIndex: (self scanFor: each key) put: each copy ]
]

{ #category : 'printing' }
OrderedDictionary >> printElementsOn: aStream [
	self associations printElementsOn: aStream
]

{ #category : 'private' }
OrderedDictionary >> atNewIndex: slot put: entry [
	sequence addLast: entry.
	super atNewIndex: slot put: entry
]

{ #category : 'private' }
OrderedDictionary >> vacate: slot [
	"An entry in the middle stays in sequence until such entries are the majority, which keeps removal cheap."
	super vacate: slot.
	[ sequence isEmpty or: [ self holdsEntry: sequence first ] ] whileFalse: [ sequence removeFirst ].
	[ sequence isEmpty or: [ self holdsEntry: sequence last ] ] whileFalse: [ sequence removeLast ].
	sequence size > (tally * 2) ifTrue: [ self liveSequence ]
]

{ #category : 'private' }
OrderedDictionary >> holdsEntry: entry [
	^ (self associationAt: entry key ifAbsent: [ nil ]) == entry
]

{ #category : 'private' }
OrderedDictionary >> liveSequence [
	sequence size = tally ifFalse: [ sequence := sequence select: [ :each | self holdsEntry: each ] ].
	^ sequence
]

{ #category : 'private' }
OrderedDictionary >> associationAtIndex: index [
	^ self liveSequence at: index
]

"
A Dictionary whose values may be KeyedTrees in turn. A path is a sequence of keys, from the root down.
"
Class {
	#name : 'KeyedTree',
	#superclass : 'Dictionary',
	#category : 'Collections-Unordered',
	#package : 'Collections-Unordered'
}

{ #category : 'accessing' }
KeyedTree >> atPath: path [
	^ path inject: self into: [ :node :key | node at: key ]
]

{ #category : 'accessing' }
KeyedTree >> atPath: path ifAbsent: aBlock [
	^ path inject: self into: [ :node :key |
		node isDictionary ifFalse: [ ^ aBlock value ].
		node at: key ifAbsent: [ ^ aBlock value ] ]
]

{ #category : 'accessing' }
KeyedTree >> atPath: path ifAbsentPut: aBlock [
	^ self atPath: path ifAbsent: [ self atPath: path put: aBlock value ]
]

{ #category : 'accessing' }
KeyedTree >> atPath: path put: anObject [
	"Makes the subtrees that are missing on the way."
	^ (path allButLast inject: self into: [ :node :key | node at: key ifAbsentPut: [ self copyEmpty ] ])
		at: path last put: anObject
]

{ #category : 'accessing' }
KeyedTree >> subtrees [
	^ self values select: [ :each | each isKindOf: KeyedTree ]
]

{ #category : 'accessing' }
KeyedTree >> allKeys [
	^ self subtrees inject: self keys asSet into: [ :all :subtree | all addAll: subtree allKeys; yourself ]
]

{ #category : 'removing' }
KeyedTree >> removePath: path [
	^ self removePath: path ifAbsent: [ self errorKeyNotFound: path ]
]

{ #category : 'removing' }
KeyedTree >> removePath: path ifAbsent: aBlock [
	| parent |
	parent := self atPath: path allButLast ifAbsent: [ nil ].
	^ parent isDictionary ifTrue: [ parent removeKey: path last ifAbsent: aBlock ] ifFalse: [ aBlock value ]
]

{ #category : 'copying' }
KeyedTree >> merge: aKeyedTree [
	"A new tree with the paths of both. Where they disagree, aKeyedTree wins."
	| merged |
	merged := self copy.
	aKeyedTree copy keysAndValuesDo: [ :key :theirs |
		| mine |
		mine := self at: key ifAbsent: [ nil ].
		merged at: key put: (((mine isKindOf: KeyedTree) and: [ theirs isKindOf: KeyedTree ])
			ifTrue: [ mine merge: theirs ]
			ifFalse: [ theirs ]) ].
	^ merged
]

{ #category : 'copying' }
KeyedTree >> postCopy [
	super postCopy.
	self associationsDo: [ :each | (each value isKindOf: KeyedTree) ifTrue: [ each value: each value copy ] ]
]

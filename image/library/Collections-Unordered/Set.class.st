"
A collection with no two equal elements. The entries of its table are the elements themselves; nil, which cannot be one, is kept as a flag.
"
Class {
	#name : 'Set',
	#superclass : 'HashedCollection',
	#instVars : [
		'holdsNil'
	],
	#category : 'Collections-Unordered',
	#package : 'Collections-Unordered'
}

{ #category : 'accessing' }
Set >> size [
	^ holdsNil ifTrue: [ tally + 1 ] ifFalse: [ tally ]
]

{ #category : 'accessing' }
Set >> like: anObject [
	^ self like: anObject ifAbsent: [ nil ]
]

{ #category : 'accessing' }
Set >> like: anObject ifAbsent: aBlock [
	"The element that is equal to anObject."
	| slot |
	anObject ifNil: [ ^ holdsNil ifFalse: [ aBlock value ] ].
	slot := self slotFor: anObject.
	^ slot > 0 ifTrue: [ self elementOf: (array at: slot) ] ifFalse: [ aBlock value ]
]

{ #category : 'adding' }
Set >> add: anObject [
	self addNewElement: anObject.
	^ anObject
]

{ #category : 'adding' }
Set >> addNewElement: anObject [
	"Adds anObject, and answers whether it was absent."
	| slot |
	anObject ifNil: [ ^ holdsNil not and: [ holdsNil := true ] ].
	slot := self slotFor: anObject.
	slot > 0 ifTrue: [ ^ false ].
	self atNewIndex: 0 - slot put: anObject.
	^ true
]

{ #category : 'removing' }
Set >> remove: anObject ifAbsent: aBlock [
	| slot |
	anObject ifNil: [
		holdsNil ifFalse: [ ^ aBlock value ].
		holdsNil := false.
		^ nil ].
	slot := self slotFor: anObject.
	slot < 0 ifTrue: [ ^ aBlock value ].
	self vacate: slot.
	^ anObject
]

{ #category : 'removing' }
Set >> removeAll [
	super removeAll.
	holdsNil := false
]

{ #category : 'testing' }
Set >> isSet [
	^ true
]

{ #category : 'testing' }
Set >> includes: anObject [
	^ anObject ifNil: [ holdsNil ] ifNotNil: [ (self slotFor: anObject) > 0 ]
]

{ #category : 'testing' }
Set >> occurrencesOf: anObject [
	^ (self includes: anObject) ifTrue: [ 1 ] ifFalse: [ 0 ]
]

{ #category : 'testing' }
Set >> isSubsetOf: aCollection [
	^ aCollection includesAll: self
]

{ #category : 'comparing' }
Set >> = other [
	^ self == other or: [ (other isKindOf: Set) and: [ self size = other size and: [ other includesAll: self ] ] ]
]

{ #category : 'comparing' }
Set >> hash [
	^ super hash
]

{ #category : 'enumerating' }
Set >> do: aBlock [
	self entriesDo: aBlock.
	holdsNil ifTrue: [ aBlock value: nil ]
]

{ #category : 'enumerating' }
Set >> collect: aBlock [
	^ self collect: aBlock into: (self species new: self size)
]

{ #category : 'set operations' }
Set >> union: aCollection [
	^ self , aCollection
]

{ #category : 'set operations' }
Set >> intersection: aCollection [
	^ self copyEmpty addAll: (aCollection asArray select: [ :each | self includes: each ]); yourself
]

{ #category : 'set operations' }
Set >> difference: aCollection [
	^ self copyWithoutAll: aCollection
]

{ #category : 'copying' }
Set >> copyWithout: anObject [
	^ self copy remove: anObject ifAbsent: [ ]; yourself
]

{ #category : 'copying' }
Set >> copyWithoutAll: aCollection [
	^ self copy removeAllFoundIn: aCollection; yourself
]

{ #category : 'converting' }
Set >> asSet [
	^ self
]

{ #category : 'initialization' }
Set >> initialize: tableSize [
	holdsNil := false.
	super initialize: tableSize
]

{ #category : 'private' }
Set >> keyOf: entry [
	^ entry
]

{ #category : 'private' }
Set >> elementOf: entry [
	^ entry
]

{ #category : 'private' }
Set >> slotFor: anObject [
	| slot entry vacated step |
	slot := anObject hash \\ array size + 1.
	[ (entry := array at: slot) isNil ] whileFalse: [
		entry == VacatedSlot
			ifTrue: [ vacated ifNil: [ vacated := slot ] ]
			ifFalse: [ (entry == anObject or: [ entry = anObject ]) ifTrue: [ ^ slot ] ].
		step ifNil: [ step := self stepFrom: slot ].
		(slot := slot + step) > array size ifTrue: [ slot := slot - array size ] ].
	^ 0 - (vacated ifNil: [ slot ])
]

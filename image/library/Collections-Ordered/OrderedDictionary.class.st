"
A Dictionary that prints in the order in which its keys were first added, and can be indexed by that order. Equality ignores the order.
Subclasses and extensions may use Pharo's two variables, dictionary and orderedKeys. Reading one gives a view of my table, and assigning refills or reorders it.
"
Class {
	#name : 'OrderedDictionary',
	#superclass : 'Dictionary',
	#category : 'Collections-Ordered',
	#package : 'Collections-Ordered'
}

{ #category : 'accessing' }
OrderedDictionary >> first [
	^ (self entryAtIndex: 1) value
]

{ #category : 'accessing' }
OrderedDictionary >> last [
	^ (self entryAtIndex: self size) value
]

{ #category : 'accessing' }
OrderedDictionary >> keyAtIndex: index [
	^ (self entryAtIndex: index) key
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
	^ (self includesKey: key) ifTrue: [ self indexOfEntryFor: key ] ifFalse: [ aBlock value ]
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

{ #category : 'printing' }
OrderedDictionary >> printElementsOn: aStream [
	self associations printElementsOn: aStream
]

{ #category : 'converting' }
OrderedDictionary >> dictionary [
	"A plain dictionary with the same entries."
	| result |
	result := self dictionaryClass new: tally.
	self entriesDo: [ :each | result at: each key put: each value ].
	^ result
]

{ #category : 'for subclasses' }
OrderedDictionary >> dictionaryClass [
	^ Dictionary
]

{ #category : 'for subclasses' }
OrderedDictionary >> emulatedVariableNames [
	^ #( dictionary orderedKeys )
]

{ #category : 'for subclasses' }
OrderedDictionary >> emulatedVariableAt: aSymbol [
	^ aSymbol == #dictionary ifTrue: [ DictionaryView on: self ] ifFalse: [ OrderedKeys of: self ]
]

{ #category : 'for subclasses' }
OrderedDictionary >> emulatedVariableAt: aSymbol put: aCollection [
	self refillWith: (aSymbol == #dictionary
		ifTrue: [ aCollection associations collect: [ :each | each key -> each value ] ]
		ifFalse: [ (self entriesFor: aCollection) , array ])
]

{ #category : 'private' }
OrderedDictionary >> entriesFor: keys [
	^ keys asArray collect: [ :key |
		| slot |
		(slot := self slotFor: key) > 0 ifTrue: [ array at: slot ] ]
]

{ #category : 'private' }
OrderedDictionary >> refillWith: entries [
	"Nil is passed over, and so is a key that has come before."
	self useEmptyTable: self cellCount.
	entries do: [ :each | each ifNotNil: [ self reinsert: each ] ]
]

{ #category : 'private' }
OrderedDictionary >> entryCount [
	^ tally
]

{ #category : 'private' }
OrderedDictionary >> copyInto: anArray from: start to: stop startingAt: sourceStart [
	"For a subclass that calls itself sequenceable, though its #at: takes keys."
	anArray replaceFrom: start to: stop with: self values startingAt: sourceStart
]

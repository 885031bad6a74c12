"
A Dictionary that prints in the order in which its keys were first added, and can be indexed by that order. Equality ignores the order.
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
	^ self asDictionary
]

"
Orders objects by a property, which a unary selector or a block of one argument gives.
"
Class {
	#name : 'PropertySortFunction',
	#superclass : 'ComposedSortFunction',
	#instVars : [
		'property'
	],
	#category : 'Collections-Sorting',
	#package : 'Collections-Sorting'
}

{ #category : 'instance creation' }
PropertySortFunction class >> property: selectorOrBlock [
	^ self property: selectorOrBlock collatedWith: self default
]

{ #category : 'instance creation' }
PropertySortFunction class >> property: selectorOrBlock collatedWith: aSortFunction [
	^ (self on: aSortFunction) setProperty: selectorOrBlock
]

{ #category : 'evaluating' }
PropertySortFunction >> collate: first with: second [
	^ base collate: (property value: first) with: (property value: second)
]

{ #category : 'composing' }
PropertySortFunction >> undefinedFirst [
	^ self class property: property collatedWith: base undefinedFirst
]

{ #category : 'composing' }
PropertySortFunction >> undefinedLast [
	^ self class property: property collatedWith: base undefinedLast
]

{ #category : 'private' }
PropertySortFunction >> setProperty: selectorOrBlock [
	property := selectorOrBlock
]

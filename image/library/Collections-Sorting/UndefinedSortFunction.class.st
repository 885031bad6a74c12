"
Extends an order to nil, which goes before all else if nilSide is -1, and after if it is 1.
"
Class {
	#name : 'UndefinedSortFunction',
	#superclass : 'ComposedSortFunction',
	#instVars : [
		'nilSide'
	],
	#category : 'Collections-Sorting',
	#package : 'Collections-Sorting'
}

{ #category : 'instance creation' }
UndefinedSortFunction class >> on: aSortFunction placingNil: side [
	^ (self on: aSortFunction) setNilSide: side
]

{ #category : 'evaluating' }
UndefinedSortFunction >> collate: first with: second [
	first ifNil: [ ^ second ifNil: [ 0 ] ifNotNil: [ nilSide ] ].
	^ second ifNil: [ nilSide negated ] ifNotNil: [ base collate: first with: second ]
]

{ #category : 'private' }
UndefinedSortFunction >> setNilSide: side [
	nilSide := side
]

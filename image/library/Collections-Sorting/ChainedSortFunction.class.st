"
An order whose ties are decided by a second one.
"
Class {
	#name : 'ChainedSortFunction',
	#superclass : 'ComposedSortFunction',
	#instVars : [
		'tieBreaker'
	],
	#category : 'Collections-Sorting',
	#package : 'Collections-Sorting'
}

{ #category : 'instance creation' }
ChainedSortFunction class >> first: aSortFunction then: tieBreaker [
	^ (self on: aSortFunction) setTieBreaker: tieBreaker
]

{ #category : 'evaluating' }
ChainedSortFunction >> collate: first with: second [
	| order |
	order := base collate: first with: second.
	^ order = 0 ifTrue: [ tieBreaker collate: first with: second ] ifFalse: [ order ]
]

{ #category : 'private' }
ChainedSortFunction >> setTieBreaker: aSortFunction [
	tieBreaker := aSortFunction
]

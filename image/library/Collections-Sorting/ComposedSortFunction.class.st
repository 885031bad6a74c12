"
A SortFunction that alters another, its base.
"
Class {
	#name : 'ComposedSortFunction',
	#superclass : 'SortFunction',
	#instVars : [
		'base'
	],
	#category : 'Collections-Sorting',
	#package : 'Collections-Sorting'
}

{ #category : 'instance creation' }
ComposedSortFunction class >> on: aSortFunction [
	^ self new setBase: aSortFunction asSortFunction
]

{ #category : 'private' }
ComposedSortFunction >> setBase: aSortFunction [
	base := aSortFunction
]

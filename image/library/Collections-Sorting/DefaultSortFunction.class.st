"
The natural order of the objects themselves.
"
Class {
	#name : 'DefaultSortFunction',
	#superclass : 'SortFunction',
	#category : 'Collections-Sorting',
	#package : 'Collections-Sorting'
}

{ #category : 'evaluating' }
DefaultSortFunction >> collate: first with: second [
	^ first threeWayCompareTo: second
]

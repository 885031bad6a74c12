"
The sort behind every collection. The sort block is only ever asked whether an element may stay before one that came later,
so the sort is stable when the block answers true for ties. Input that is already in order takes a linear number of comparisons.
"
Class {
	#name : 'MergeSort',
	#superclass : 'Object',
	#instVars : [
		'sortBlock'
	],
	#category : 'Collections-Sorting',
	#package : 'Collections-Sorting'
}

{ #category : 'sorting' }
MergeSort class >> sort: anArray by: aSortBlock [
	"Sorts anArray in place and answers it. A nil aSortBlock stands for <=."
	anArray size > 1 ifTrue: [
		(self basicNew setSortBlock: (aSortBlock ifNil: [ [ :a :b | a <= b ] ]))
			sort: anArray from: 1 to: anArray size using: (Array new: anArray size + 1 // 2) ].
	^ anArray
]

{ #category : 'private' }
MergeSort >> setSortBlock: aSortBlock [
	sortBlock := aSortBlock
]

{ #category : 'private' }
MergeSort >> sort: elements from: low to: high using: scratch [
	| middle |
	high - low < 6 ifTrue: [ ^ self insertionSort: elements from: low to: high ].
	middle := low + high bitShift: -1.
	self sort: elements from: low to: middle using: scratch.
	self sort: elements from: middle + 1 to: high using: scratch.
	(sortBlock value: (elements at: middle) value: (elements at: middle + 1)) ifFalse: [
		self merge: elements from: low through: middle to: high using: scratch ]
]

{ #category : 'private' }
MergeSort >> insertionSort: elements from: low to: high [
	low + 1 to: high do: [ :index |
		| moving hole |
		moving := elements at: index.
		hole := index.
		[ hole = low or: [ sortBlock value: (elements at: hole - 1) value: moving ] ] whileFalse: [
			elements at: hole put: (elements at: hole - 1).
			hole := hole - 1 ].
		elements at: hole put: moving ]
]

{ #category : 'private' }
MergeSort >> merge: elements from: low through: middle to: high using: scratch [
	"The left run moves to scratch; the output then never overtakes the right run."
	| count left right out |
	count := middle - low + 1.
	scratch replaceFrom: 1 to: count with: elements startingAt: low.
	left := 1.
	right := middle + 1.
	out := low.
	[ left <= count and: [ right <= high ] ] whileTrue: [
		| earlier later |
		earlier := scratch at: left.
		later := elements at: right.
		(sortBlock value: earlier value: later)
			ifTrue: [ elements at: out put: earlier. left := left + 1 ]
			ifFalse: [ elements at: out put: later. right := right + 1 ].
		out := out + 1 ].
	left <= count ifTrue: [ elements replaceFrom: out to: high with: scratch startingAt: left ]
]

"
The opposite of an order. Ties remain ties, so a sort by it is stable too.
"
Class {
	#name : 'ReverseSortFunction',
	#superclass : 'ComposedSortFunction',
	#category : 'Collections-Sorting',
	#package : 'Collections-Sorting'
}

{ #category : 'evaluating' }
ReverseSortFunction >> collate: first with: second [
	^ base collate: second with: first
]

{ #category : 'composing' }
ReverseSortFunction >> reversed [
	^ base
]

{ #category : 'composing' }
ReverseSortFunction >> undefinedFirst [
	^ base undefinedLast reversed
]

{ #category : 'composing' }
ReverseSortFunction >> undefinedLast [
	^ base undefinedFirst reversed
]

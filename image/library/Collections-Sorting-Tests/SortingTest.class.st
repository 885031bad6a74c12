"
Tests the merge sort and the sort functions.
"
Class {
	#name : 'SortingTest',
	#superclass : 'TestCase',
	#category : 'Collections-Sorting-Tests',
	#package : 'Collections-Sorting-Tests'
}

{ #category : 'tests' }
SortingTest >> testEverySmallPermutation [
	(1 to: 5) permutationsDo: [ :each | self assert: each sorted equals: #(1 2 3 4 5) ]
]

{ #category : 'tests' }
SortingTest >> testIsStableAtEverySize [
	| random |
	random := Random seed: 11.
	0 to: 90 do: [ :size |
		| pairs |
		pairs := (1 to: size) collect: [ :index | (random nextInteger: 6) -> index ].
		self
			assert: (pairs sorted: [ :a :b | a key <= b key ])
			equals: ((1 to: 6) flatCollect: [ :key | pairs select: [ :each | each key = key ] ]) ]
]

{ #category : 'tests' }
SortingTest >> testOrderedInputTakesOneComparisonForEachElement [
	self assert: (self comparisonsToSort: (1 to: 1000)) equals: 999.
	self assert: (self comparisonsToSort: (1000 to: 1 by: -1)) equals: 999
]

{ #category : 'tests' }
SortingTest >> testComparisonsStayNearTheBound [
	{ (1 to: 4096) shuffledBy: (Random seed: 1). (1 to: 4096) collect: [ :each | each \\ 50 ]. (1 to: 2048) , (2048 to: 1 by: -1) }
		do: [ :each | self assert: (self comparisonsToSort: each) < (4096 * 13) ]
]

{ #category : 'tests' }
SortingTest >> testAFailedComparisonLosesNothing [
	| mixed |
	mixed := (20 to: 1 by: -1) asOrderedCollection add: nil; yourself.
	self should: [ mixed sort ] raise: Error.
	self assert: mixed asSet size equals: 21
]

{ #category : 'tests' }
SortingTest >> testChainedFunctions [
	self assert: (#('bb' 'c' 'aa' 'a') sorted: #size descending , #yourself ascending) equals: #('aa' 'bb' 'a' 'c').
	self assert: (#(3 -4 1) sorted: [ :a :b | a abs - b abs ] descending) equals: #(-4 3 1)
]

{ #category : 'tests' }
SortingTest >> testUndefinedProperties [
	| pairs |
	pairs := { #a -> 1. #b -> nil. #c -> 2 }.
	self assert: ((pairs sorted: #value descending undefinedFirst) collect: #key) equals: #(b c a).
	self assert: ((pairs sorted: #value ascending undefinedLast) collect: #key) equals: #(a c b)
]

{ #category : 'counting' }
SortingTest >> comparisonsToSort: numbers [
	| count |
	count := 0.
	self assert: (numbers sorted: [ :a :b | count := count + 1. a <= b ]) isSorted.
	^ count
]

"
Tests the protocol that the sequences share, and what each adds to it.
"
Class {
	#name : 'SequenceProtocolTest',
	#superclass : 'TestCase',
	#category : 'Collections-Sequenceable-Tests',
	#package : 'Collections-Sequenceable-Tests'
}

{ #category : 'tests' }
SequenceProtocolTest >> testAllKindsAgree [
	{ Array. OrderedCollection. LinkedList. ByteArray. WordArray. IntegerArray. Float64Array. RunArray } do: [ :kind |
		| sequence |
		sequence := kind withAll: #(3 1 1 2).
		self assert: sequence reversed asArray equals: #(2 1 1 3).
		self assert: sequence sorted asArray equals: #(1 1 2 3).
		self assert: (sequence , #(9)) allButFirst asArray equals: #(1 1 2 9).
		self assert: (sequence select: [ :each | each > 1 ]) equals: (kind with: 3 with: 2).
		self assert: (sequence collect: [ :each | each * 2 ]) sum equals: 14.
		self assert: (sequence copyReplaceAll: #(1 1) with: #(7)) asArray equals: #(3 7 2).
		self should: [ sequence at: 0 ] raise: SubscriptOutOfBounds.
		self should: [ sequence at: 5 put: 1 ] raise: SubscriptOutOfBounds ]
]

{ #category : 'tests' }
SequenceProtocolTest >> testOrderedCollectionAgreesWithAnArrayUnderRandomChanges [
	| random model list |
	random := Random seed: 3.
	model := #().
	list := OrderedCollection new.
	1 to: 600 do: [ :turn |
		| index |
		index := random nextInteger: model size + 1.
		(index > model size or: [ turn \\ 3 > 0 ])
			ifTrue: [
				list add: turn beforeIndex: index.
				model := model copyReplaceFrom: index to: index - 1 with: { turn } ]
			ifFalse: [
				list removeAt: index.
				model := model copyWithoutIndex: index ] ].
	self assert: list asArray equals: model
]

{ #category : 'tests' }
SequenceProtocolTest >> testAQueueReusesItsRoom [
	| queue |
	queue := (1 to: 10) asOrderedCollection.
	5000 timesRepeat: [ queue addLast: queue removeFirst ].
	self assert: queue asArray equals: (1 to: 10) asArray.
	self assert: queue capacity < 50
]

{ #category : 'tests' }
SequenceProtocolTest >> testIntervals [
	self assert: (10 to: 1 by: -4) asArray equals: #(10 6 2).
	self assert: (0 to: 1 by: 0.1) size equals: 11.
	self assert: ((1 to: 10 ** 30 by: 2) includes: 10 ** 29 + 1).
	self should: [ 1 to: 2 by: 0 ] raise: Error
]

{ #category : 'tests' }
SequenceProtocolTest >> testSortedCollectionKeepsItsOrder [
	| words |
	words := SortedCollection sortBlock: #size ascending.
	#('ccc' 'a' 'bb' 'd') do: [ :each | words add: each ].
	self assert: words asArray equals: #('a' 'd' 'bb' 'ccc')
]

{ #category : 'tests' }
SequenceProtocolTest >> testHeapYieldsInOrder [
	| numbers heap |
	numbers := (1 to: 200) collect: [ :each | each * 37 \\ 101 ].
	heap := Heap withAll: numbers.
	heap remove: 50.
	self assert: ((1 to: 199) collect: [ :each | heap removeFirst ]) equals: (numbers copyWithoutFirst: 50) sorted.
	self should: [ heap removeFirst ] raise: CollectionIsEmpty
]

{ #category : 'tests' }
SequenceProtocolTest >> testArray2D [
	| matrix |
	matrix := Array2D rows: 2 columns: 3 tabulate: [ :row :column | row * 10 + column ].
	self assert: (matrix atColumn: 2) equals: #(12 22).
	self assert: (matrix transposed atRow: 3) equals: #(13 23).
	self assert: (Array2D identity: 2) +* matrix equals: matrix.
	self assert: matrix + matrix equals: matrix * 2.
	self assert: (matrix indexOf: 21) equals: 2 @ 1.
	self should: [ matrix at: 1 at: 4 ] raise: SubscriptOutOfBounds
]

{ #category : 'tests' }
SequenceProtocolTest >> testRunArraySplitsAndMerges [
	| runs |
	runs := RunArray new: 5 withAll: $a.
	runs at: 3 put: $b.
	self assert: runs runs equals: #(2 1 2).
	runs at: 3 put: $a.
	self assert: runs runs equals: #(5)
]

{ #category : 'tests' }
SequenceProtocolTest >> testNativeArraysConvert [
	self assert: #(-1 5) asIntegerArray asArray equals: #(-1 5).
	self assert: #(1 0.1) asFloat32Array asArray equals: #(1.0 0.10000000149011612).
	self should: [ { 2 ** 31 } asIntegerArray ] raise: Error.
	self should: [ #(-1) asIntegerArray asWordArray ] raise: Error
]

{ #category : 'tests' }
SequenceProtocolTest >> testSplittingAndJoining [
	self assert: (#(1 0 2 3 0) splitOn: 0) asArray equals: #((1) (2 3) ()).
	self assert: (#(0) join: #((1) (2 3))) equals: #(1 0 2 3)
]

{ #category : 'tests' }
SequenceProtocolTest >> testReducingByASelector [
	self assert: (#(9 4 1) reduce: #-) equals: 4.
	self assert: (#(9 4 1) reduceRight: #-) equals: 6
]

{ #category : 'tests' }
SequenceProtocolTest >> testMemoizedBlock [
	| calls fibonacci |
	calls := 0.
	fibonacci := [ :n |
		calls := calls + 1.
		n < 2 ifTrue: [ n ] ifFalse: [ (fibonacci value: n - 1) + (fibonacci value: n - 2) ] ] memoized.
	self assert: (fibonacci value: 50) equals: 12586269025.
	self assert: calls equals: 51.
	self assert: ([ :a :b | a - b ] memoized value: 5 value: 3) equals: 2
]

{ #category : 'tests' }
SequenceProtocolTest >> testCloseness [
	self assert: #( 1.0 2.0 ) closeTo: #( 1.00001 2 ).
	self deny: #( 1.0 2.0 ) closeTo: #( 1.0 ).
	self deny: #( 1.0 2.0 ) closeTo: #( 1.0 2.5 ) precision: 0.1
]

{ #category : 'tests' }
SequenceProtocolTest >> testRunArrayGrowsAtTheFront [
	| runs |
	runs := RunArray withAll: #( a b ).
	runs addFirst: #a; addFirst: #c.
	self assert: runs asArray equals: #( c a a b ).
	self assert: runs runs equals: #( 1 2 1 )
]

{ #category : 'tests' }
SequenceProtocolTest >> testPolynomialEvaluation [
	self assert: (#( 1 2 3 ) polynomialEval: 10) equals: 321
]

{ #category : 'tests' }
SequenceProtocolTest >> testDetectIfFoundAnswersTheReceiver [
	self assert: (#( 1 2 ) detect: #even ifFound: [ :each | each ]) equals: #( 1 2 )
]

{ #category : 'tests' }
SequenceProtocolTest >> testSearchingByABlock [
	self assert: (#( 'a' 'B' 'b' ) indexOf: 'b' ifAbsent: [ 0 ] using: [ :x :y | x sameAs: y ]) equals: 2
]

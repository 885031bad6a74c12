"
I test Random.
"
Class {
	#name : 'RandomSequenceTest',
	#superclass : 'TestCase',
	#category : 'Kernel-Numbers-Tests',
	#package : 'Kernel-Numbers-Tests'
}

{ #category : 'tests' }
RandomSequenceTest >> testSeedFixesTheSequence [
	self assert: ((Random seed: 7) next: 5) equals: ((Random seed: 7) next: 5).
	self deny: ((Random seed: 7) next: 5) equals: ((Random seed: 8) next: 5).
	self deny: (Random new next: 5) equals: (Random new next: 5)
]

{ #category : 'tests' }
RandomSequenceTest >> testIntegersAreEven [
	| random counts |
	random := Random seed: 3.
	counts := ((1 to: 6000) collect: [ :each | random nextInteger: 6 ]) asBag.
	self assert: counts asSet equals: (1 to: 6) asSet.
	1 to: 6 do: [ :face | self assert: ((counts occurrencesOf: face) between: 880 and: 1120) ]
]

{ #category : 'tests' }
RandomSequenceTest >> testFloatsFillTheUnitInterval [
	| values |
	values := (Random seed: 0) next: 2000.
	self assert: (values min between: 0 and: 0.01).
	self assert: (values max between: 0.99 and: 1.0 predecessor)
]

{ #category : 'tests' }
RandomSequenceTest >> testASharedGeneratorRepeatsOnlyWhenSeeded [
	self assert: ((SharedRandom new next: 100) , (SharedRandom new next: 100)) asSet size equals: 200.
	self assert: ((SharedRandom seed: 7) next: 5) equals: ((Random seed: 7) next: 5)
]

{ #category : 'tests' }
RandomSequenceTest >> testAWeightOfZeroIsNeverDrawn [
	| random |
	random := Random seed: 1.
	self assert: ((1 to: 200) collect: [ :each | #( 0 1 2 ) atRandom: random weighting: [ :x | x ] ] as: Set) equals: #( 1 2 ) asSet.
	self should: [ #( 0 ) atRandomWeighting: [ :x | x ] ] raise: DomainError
]

"
I test arithmetic with operands and subclasses that programs define.
"
Class {
	#name : 'ForeignOperandTest',
	#superclass : 'TestCase',
	#category : 'Kernel-Numbers-Tests',
	#package : 'Kernel-Numbers-Tests'
}

{ #category : 'tests' }
ForeignOperandTest >> testARemainderFollowsFromTheQuotient [
	self assert: -7 \\ SampleDivisor new equals: 2.
	self assert: (-7 rem: SampleDivisor new) equals: -1.
	self assert: (10 ** 30) \\ SampleDivisor new equals: 1.
	self assert: 7.5 \\ SampleDivisor new equals: 1.5.
	self assert: 15 / 2 \\ SampleDivisor new equals: 3 / 2
]

{ #category : 'tests' }
ForeignOperandTest >> testRemaindersByCollectionsAndPoints [
	self assert: -7 \\ #( 2 5 ) equals: #( 1 3 ).
	self assert: -7 \\ (2 @ 5) equals: 1 @ 3.
	self should: [ 7 \\ #( 0 ) ] raise: ZeroDivide
]

{ #category : 'tests' }
ForeignOperandTest >> testAFractionIsRoundedByWayOfTruncated [
	self assert: { (-7 / 2) floor. (7 / 2) floor. (-7 / 2) ceiling } equals: #( -4 3 -3 ).
	self should: [ (UntruncatedFraction numerator: 1 denominator: 2) floor ] raise: DomainError
]

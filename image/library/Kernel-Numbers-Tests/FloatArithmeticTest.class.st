"
I test floats, and how they meet exact numbers.
"
Class {
	#name : 'FloatArithmeticTest',
	#superclass : 'TestCase',
	#category : 'Kernel-Numbers-Tests',
	#package : 'Kernel-Numbers-Tests'
}

{ #category : 'support' }
FloatArithmeticTest >> randomFloats [
	| random |
	random := Random seed: 1.
	^ ((1 to: 300) collect: [ :each | Float fromIEEE64Bit: (random nextInteger: 1 << 64) - 1 ])
		select: [ :each | each isFinite ]
]

{ #category : 'tests' }
FloatArithmeticTest >> testPrintsShortest [
	self
		assert: ({ 0.1. 0.1 + 0.2. 100.0. 1.0e15. 1.0e16. 0.0001. 1.0e-5. Float fmin. Float negativeZero. Float nan } collect: [ :each | each printString ])
		equals: #( '0.1' '0.30000000000000004' '100.0' '1000000000000000.0' '1.0e16' '0.0001' '1.0e-5' '5.0e-324' '-0.0' 'Float nan' )
]

{ #category : 'tests' }
FloatArithmeticTest >> testReadsBackWhatItPrints [
	self randomFloats do: [ :each | self assert: (Number readFrom: each printString) equals: each ]
]

{ #category : 'tests' }
FloatArithmeticTest >> testExactFractionConvertsBack [
	self randomFloats do: [ :each | self assert: each asExactFraction asFloat equals: each ]
]

{ #category : 'tests' }
FloatArithmeticTest >> testHalfwayValuesRoundToEven [
	self randomFloats , { 0.0. Float fmin. Float fminNormalized predecessor. 1.0 predecessor } do: [ :low |
		| middle nudge |
		middle := low asExactFraction + low successor asExactFraction / 2.
		nudge := middle abs / 1e30.
		self assert: middle asFloat significandAsInteger even.
		self assert: (middle - nudge) asFloat equals: low.
		self assert: (middle + nudge) asFloat equals: low successor ]
]

{ #category : 'tests' }
FloatArithmeticTest >> testComparisonsAreExact [
	self deny: 1 / 10 equals: 0.1.
	self assert: 3 / 8 equals: 0.375.
	self assert: (1 << 53) + 1 > (1 << 53) asFloat.
	self assert: (1 << 100) asFloat < ((1 << 100) + 1).
	self assert: 1e400 < Float infinity.
	self deny: 1e400 equals: Float infinity
]

{ #category : 'tests' }
FloatArithmeticTest >> testNaNIsUnordered [
	{ 1. 1e30. 1 / 3. 1.5s1. 2.0. Float nan } do: [ :each |
		#( #< #<= #= #>= #> ) do: [ :selector |
			self deny: (each perform: selector with: Float nan).
			self deny: (Float nan perform: selector with: each) ] ]
]

{ #category : 'tests' }
FloatArithmeticTest >> testEqualNumbersHashAlike [
	{ { 2. 2.0. 2s1. Fraction numerator: 4 denominator: 2 }. { 1 / 2. 0.5. 0.5s1 }. { 0. 0.0. Float negativeZero }.
	  { 1 << 80. (1 << 80) asFloat }. { 1 / 10. 0.1s3 } } do: [ :group |
		self assert: (group collect: [ :each | each hash ]) asSet size equals: 1 ]
]

{ #category : 'tests' }
FloatArithmeticTest >> testHashesSpread [
	"Throwing 1000 keys at random into 1024 buckets fills about 640."
	{ [ :n | n * 1024 ]. [ :n | n << 70 ]. [ :n | n / 1024.0 ]. [ :n | 1 / n ]. [ :n | n // 32 @ (n \\ 32) ] } do: [ :key |
		self assert: ((1 to: 1000) collect: [ :n | (key value: n) hash \\ 1024 ]) asSet size > 550 ]
]

{ #category : 'tests' }
FloatArithmeticTest >> testRounding [
	self assert: 0.5 predecessor rounded equals: 0.
	self assert: -2.5 rounded equals: -3.
	self assert: 1.0e20 floor equals: 1e20.
	self assert: (3.14159 round: 2) equals: 3.14.
	self assert: (1.005 printShowingDecimalPlaces: 2) equals: '1.00'.
	self should: [ Float nan truncated ] raise: ArithmeticError
]

{ #category : 'tests' }
FloatArithmeticTest >> testFunctions [
	self assert: (9 raisedTo: 0.5) equals: 3.
	self assert: (-2.0 raisedTo: 3) equals: -8.
	self assert: (1000.0 nthRoot: 3) equals: 10.
	self assert: (1 arcTan: -1) equals: Float pi * 0.75.
	self assert: 180 degreeSin equals: 0.
	self assert: (Float fmin timesTwoPower: 2097) equals: (2 raisedTo: 1023).
	self assert: (1.5 timesTwoPower: -1075) equals: Float fmin.
	self assert: (1.0 timesTwoPower: 1e30) equals: Float infinity.
	self should: [ 2 arcSin ] raise: DomainError
]

{ #category : 'tests' }
FloatArithmeticTest >> testScaledDecimalsStayExact [
	self assert: (1 / 3s2) printString equals: '0.33s2'.
	self assert: 1 / 3s2 * 3 equals: 1.
	self assert: (1.5s1 + (1 / 4)) printString equals: '1.8s1'.
	self assert: (1.5s1 + 0.25) identicalTo: 1.75
]

{ #category : 'tests' }
FloatArithmeticTest >> testDecimalRoundingIsExact [
	-2000 to: 2000 do: [ :thousandths |
		| float |
		float := thousandths / 1000.0.
		self assert: (float round: 2) equals: (float asExactFraction round: 2) asFloat ].
	self assert: (1.005 printShowingDecimalPlaces: 2) equals: '1.00'.
	self assert: (-0.125 printShowingDecimalPlaces: 2) equals: '-0.13'.
	self assert: (0.0 round: 400) equals: 0.0
]

{ #category : 'tests' }
FloatArithmeticTest >> testAProgramsNumberIsInNoOrderWithNaN [
	| number |
	number := (Number newAnonymousSubclass compile: '< other ^ false'; compile: '> other ^ false'; yourself) new.
	self assert: { number >= 1.0. number >= Float nan. number <= Float nan } equals: #( true false false )
]

{ #category : 'tests' }
FloatArithmeticTest >> testAFloatIsBuiltFromTwoWords [
	{ Float new: 2. Float basicNew: 2. BoxedFloat64 new: 2 } do: [ :float |
		self assert: float equals: 0.0.
		float at: 1 put: (Float pi at: 1); at: 2 put: (Float pi at: 2).
		self assert: float equals: Float pi.
		self assert: float hash equals: Float pi hash ].
	self should: [ Float new: 3 ] raise: Error
]

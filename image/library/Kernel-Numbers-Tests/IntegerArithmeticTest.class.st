"
I test integers, above all where they cross between small and large.
"
Class {
	#name : 'IntegerArithmeticTest',
	#superclass : 'TestCase',
	#category : 'Kernel-Numbers-Tests',
	#package : 'Kernel-Numbers-Tests'
}

{ #category : 'support' }
IntegerArithmeticTest >> samples [
	| magnitudes |
	magnitudes := { 1. 7. 255. SmallInteger maxVal. SmallInteger maxVal + 1. SmallInteger maxVal + 2. 1 << 63. 1 << 64. 30 factorial + 1 }.
	^ magnitudes , (magnitudes collect: [ :each | each negated ])
]

{ #category : 'support' }
IntegerArithmeticTest >> pairsDo: aBlock [
	self samples do: [ :a | self samples do: [ :b | aBlock value: a value: b ] ]
]

{ #category : 'tests' }
IntegerArithmeticTest >> testResultsAreSmallWhenTheyFit [
	self assert: (SmallInteger maxVal + 1) class equals: LargePositiveInteger.
	self assert: (SmallInteger minVal - 1) class equals: LargeNegativeInteger.
	self assert: (SmallInteger maxVal + 1) negated identicalTo: SmallInteger minVal.
	self assert: 30 factorial / 29 factorial identicalTo: 30
]

{ #category : 'tests' }
IntegerArithmeticTest >> testDivisionLaws [
	self pairsDo: [ :a :b |
		self assert: a // b * b + (a \\ b) equals: a.
		self assert: (a quo: b) * b + (a rem: b) equals: a.
		self assert: ({ 0. b sign } includes: (a \\ b) sign).
		self assert: ({ 0. a sign } includes: (a rem: b) sign).
		self assert: a / b * b equals: a ]
]

{ #category : 'tests' }
IntegerArithmeticTest >> testBitLaws [
	self pairsDo: [ :a :b |
		self assert: (a bitAnd: b) + (a bitOr: b) equals: a + b.
		self assert: (a bitXor: b) equals: (a bitOr: b) - (a bitAnd: b) ]
]

{ #category : 'tests' }
IntegerArithmeticTest >> testShiftsRoundDown [
	self samples do: [ :each |
		#( 0 1 59 60 61 64 200 ) do: [ :count |
			self assert: each << count equals: each * (2 raisedTo: count).
			self assert: each >> count equals: each // (2 raisedTo: count) ] ]
]

{ #category : 'tests' }
IntegerArithmeticTest >> testHugeResultsAreRefused [
	self should: [ 1 bitShift: 1e12 ] raise: ArithmeticError.
	self should: [ 1 bitShift: 1e30 ] raise: ArithmeticError.
	self should: [ 10 raisedTo: 1e9 ] raise: ArithmeticError.
	self should: [ 2 / 3 raisedTo: -1e30 ] raise: ArithmeticError.
	self should: [ 1e9 factorial ] raise: ArithmeticError.
	self should: [ Number readFrom: '1e999999999' ] raise: ArithmeticError
]

{ #category : 'tests' }
IntegerArithmeticTest >> testHugeArgumentsWithSmallResults [
	self assert: (0 bitShift: 1e30) equals: 0.
	self assert: (-5 bitShift: -1e30) equals: -1.
	self assert: (-1 raisedTo: 1e30 + 1) equals: -1.
	self assert: (0 raisedTo: 1e30) equals: 0.
	self assert: (1e30 nthRootTruncated: 1e15) equals: 1
]

{ #category : 'tests' }
IntegerArithmeticTest >> testDivisionByZeroIsResumable [
	#( #/ #// #\\ #quo: #rem: ) do: [ :selector |
		{ 5. 1e30. 1 / 2. 2.0 } do: [ :each | self should: [ each perform: selector with: 0 ] raise: ZeroDivide ] ].
	self assert: ([ 7 / 0 + 1 ] on: ZeroDivide do: [ :error | error resume: error dividend ]) equals: 8
]

{ #category : 'tests' }
IntegerArithmeticTest >> testRoots [
	self assert: 1e40 sqrt equals: 1e20.
	self assert: (1e400 + 1) sqrt equals: 1.0e200.
	self assert: (-27 nthRoot: 3) identicalTo: -3.
	self assert: (8 / 27 raisedTo: 2 / 3) equals: 4 / 9.
	self should: [ -4 sqrt ] raise: DomainError
]

{ #category : 'tests' }
IntegerArithmeticTest >> testLogarithmsBeyondFloats [
	self assert: (1e1000 log closeTo: 1000 precision: 1.0e-9).
	self assert: (1e1000 - 1) numberOfDigits equals: 1000.
	self assert: (1000 log: 10) equals: 3
]

{ #category : 'tests' }
IntegerArithmeticTest >> testPrimes [
	self assert: ((1 to: 3000) select: [ :each | each isPrime ]) asArray equals: (Integer primesUpTo: 3000).
	self assert: ((2 raisedTo: 127) - 1) isPrime.
	self deny: 3215031751 isPrime.
	self deny: ((2 raisedTo: 128) + 1) isPrime
]

{ #category : 'tests' }
IntegerArithmeticTest >> testModularArithmetic [
	self assert: (-7 raisedTo: 101 modulo: 1e20) equals: (-7 raisedTo: 101) \\ 1e20.
	self assert: (5 raisedTo: 0 modulo: 1) equals: 0.
	self assert: (3 raisedTo: -1 modulo: 7) equals: 5.
	self assert: (0 gcd: 0) equals: 0.
	self assert: (-12 gcd: 18) equals: 6.
	self assert: (52 take: 5) equals: 2598960
]

{ #category : 'tests' }
IntegerArithmeticTest >> testPrinting [
	self assert: SmallInteger minVal printString equals: '-1152921504606846976'.
	self assert: (1 << 64) printStringHex equals: '10000000000000000'.
	self assert: (-5 printPaddedWith: $0 to: 4) equals: '-005'.
	self assert: 1994 printStringRoman equals: 'MCMXCIV'.
	self assert: 2345 asWords equals: 'two thousand, three hundred forty-five'.
	self should: [ 5 printStringBase: 37 ] raise: Error
]

{ #category : 'tests' }
IntegerArithmeticTest >> testRootsNearTheEndOfFloatPrecision [
	#( 3 67108863 67108865 1073741823 ) do: [ :root |
		self assert: root squared sqrt identicalTo: root.
		self assert: (root squared - 1) sqrt isFloat.
		self assert: (root squared + 1) sqrt isFloat ]
]

{ #category : 'tests' }
IntegerArithmeticTest >> testBitsOfTheMagnitude [
	self assert: (-5 bitShiftMagnitude: -1) equals: -2.
	self assert: (-12 anyBitOfMagnitudeFrom: 2 to: 3).
	self deny: (-12 anyBitOfMagnitudeFrom: 1 to: 2).
	self assert: (-255 storeStringBase: 16 length: 8 padded: true) equals: '-16r00FF'
]

{ #category : 'tests' }
IntegerArithmeticTest >> testPrimeFactors [
	self assert: (#( 1 2 360 9409 ) collect: [ :each | each primeFactors ]) equals: #( #( ) #( 2 ) #( 2 2 2 3 3 5 ) #( 97 97 ) ).
	self should: [ 0 primeFactors ] raise: DomainError
]

{ #category : 'tests' }
IntegerArithmeticTest >> testAFractionIsMadeOfIntegers [
	self assert: (Fraction numerator: 1.0 denominator: 3.0) denominator class equals: SmallInteger.
	self should: [ Fraction numerator: 1 denominator: 0.0 ] raise: ZeroDivide
]

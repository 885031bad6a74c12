"
I am the abstract superclass of the whole numbers. A result is a SmallInteger whenever it fits in one.

My primitives take integers of any size. They refuse to make one of more than 2^26 bits, so that a wild
shift or exponent is an ArithmeticError and not a hang. Bit operations see two's complement, with the
sign extended without end.
"
Class {
	#name : 'Integer',
	#superclass : 'Number',
	#category : 'Kernel-Numbers',
	#package : 'Kernel-Numbers'
}

{ #category : 'testing' }
Integer class >> isAbstract [
	^ self == Integer
]

{ #category : 'instance creation' }
Integer class >> new [
	^ self error: 'an integer is written as a literal, or computed'
]

{ #category : 'instance creation' }
Integer class >> readFrom: stringOrStream [
	^ self readFrom: stringOrStream base: 10
]

{ #category : 'instance creation' }
Integer class >> readFrom: stringOrStream base: base [
	^ (NumberParser on: stringOrStream) nextIntegerBase: base
]

{ #category : 'instance creation' }
Integer class >> readFrom: stringOrStream radix: base [
	^ self readFrom: stringOrStream base: base
]

{ #category : 'instance creation' }
Integer class >> readFrom: stringOrStream ifFail: aBlock [
	^ (NumberParser on: stringOrStream) failBlock: aBlock; nextIntegerBase: 10
]

{ #category : 'instance creation' }
Integer class >> readHexFrom: stringOrStream [
	^ self readFrom: stringOrStream base: 16
]

{ #category : 'instance creation' }
Integer class >> byte1: lowest byte2: second byte3: third byte4: highest [
	^ highest * 256 + third * 256 + second * 256 + lowest
]

{ #category : 'instance creation' }
Integer class >> fromDigits: aByteString base: base [
	"The string holds digits and nothing else."
	<primitive: 'integerFromDigits'>
	^ self error: 'cannot read an integer from these digits'
]

{ #category : 'instance creation' }
Integer class >> new: byteCount neg: isNegative [
	"For filling in with byteAt:put:, and then normalize."
	^ (isNegative ifTrue: [ LargeNegativeInteger ] ifFalse: [ LargePositiveInteger ]) new: byteCount
]

{ #category : 'prime numbers' }
Integer class >> primesUpTo: limit [
	"An Array of the primes that are not above the limit."
	^ Array streamContents: [ :stream | self primesUpTo: limit do: [ :prime | stream nextPut: prime ] ]
]

{ #category : 'prime numbers' }
Integer class >> primesUpTo: limit do: aBlock [
	| last crossedOut |
	last := limit floor max: 0.
	crossedOut := ByteArray new: last.
	2 to: last do: [ :candidate |
		(crossedOut at: candidate) = 0 ifTrue: [
			| multiple |
			aBlock value: candidate.
			multiple := candidate * candidate.
			[ multiple <= last ] whileTrue: [
				crossedOut at: multiple put: 1.
				multiple := multiple + candidate ] ] ]
]

{ #category : 'prime numbers' }
Integer class >> largePrimesUpTo: limit do: aBlock [
	self primesUpTo: limit do: aBlock
]

{ #category : 'constants' }
Integer class >> maxBits [
	"The primitives make no longer integer."
	^ 1 << 26
]

{ #category : 'arithmetic' }
Integer >> + aNumber [
	<primitive: 'integerAdd'>
	^ self retry: #+ with: aNumber
]

{ #category : 'arithmetic' }
Integer >> - aNumber [
	<primitive: 'integerSubtract'>
	^ self retry: #- with: aNumber
]

{ #category : 'arithmetic' }
Integer >> * aNumber [
	<primitive: 'integerMultiply'>
	^ self retry: #* with: aNumber
]

{ #category : 'arithmetic' }
Integer >> / aNumber [
	aNumber isInteger ifFalse: [ ^ aNumber adaptToInteger: self andSend: #/ ].
	^ Fraction reducing: self over: aNumber
]

{ #category : 'arithmetic' }
Integer >> // aNumber [
	<primitive: 'integerFloorDivide'>
	^ self retryDivision: #// by: aNumber
]

{ #category : 'arithmetic' }
Integer >> \\ aNumber [
	<primitive: 'integerModulo'>
	^ aNumber isNumber ifTrue: [ self retryDivision: #\\ by: aNumber ] ifFalse: [ super \\ aNumber ]
]

{ #category : 'arithmetic' }
Integer >> \\\ aNumber [
	^ self \\ aNumber
]

{ #category : 'arithmetic' }
Integer >> quo: aNumber [
	<primitive: 'integerQuotient'>
	^ self retryDivision: #quo: by: aNumber
]

{ #category : 'arithmetic' }
Integer >> rem: aNumber [
	<primitive: 'integerRemainder'>
	^ aNumber isNumber ifTrue: [ self retryDivision: #rem: by: aNumber ] ifFalse: [ super rem: aNumber ]
]

{ #category : 'arithmetic' }
Integer >> alignedTo: anInteger [
	^ self roundUpTo: anInteger
]

{ #category : 'comparing' }
Integer >> < aNumber [
	aNumber isInteger ifTrue: [ ^ (self compareInteger: aNumber) < 0 ].
	^ aNumber adaptToInteger: self andCompare: #<
]

{ #category : 'comparing' }
Integer >> > aNumber [
	aNumber isInteger ifTrue: [ ^ (self compareInteger: aNumber) > 0 ].
	^ aNumber adaptToInteger: self andCompare: #>
]

{ #category : 'comparing' }
Integer >> <= aNumber [
	aNumber isInteger ifTrue: [ ^ (self compareInteger: aNumber) <= 0 ].
	^ aNumber adaptToInteger: self andCompare: #<=
]

{ #category : 'comparing' }
Integer >> >= aNumber [
	aNumber isInteger ifTrue: [ ^ (self compareInteger: aNumber) >= 0 ].
	^ aNumber adaptToInteger: self andCompare: #>=
]

{ #category : 'comparing' }
Integer >> = anObject [
	anObject isNumber ifFalse: [ ^ false ].
	anObject isInteger ifTrue: [ ^ (self compareInteger: anObject) = 0 ].
	^ anObject adaptToInteger: self andCompare: #=
]

{ #category : 'comparing' }
Integer >> hash [
	<primitive: 'integerHash'>
	^ self primitiveFailed
]

{ #category : 'comparing' }
Integer >> hashMultiply [
	^ self hash hashMultiply
]

{ #category : 'bit manipulation' }
Integer >> bitAnd: anInteger [
	<primitive: 'integerBitAnd'>
	^ self retry: #bitAnd: with: anInteger
]

{ #category : 'bit manipulation' }
Integer >> bitOr: anInteger [
	<primitive: 'integerBitOr'>
	^ self retry: #bitOr: with: anInteger
]

{ #category : 'bit manipulation' }
Integer >> bitXor: anInteger [
	<primitive: 'integerBitXor'>
	^ self retry: #bitXor: with: anInteger
]

{ #category : 'bit manipulation' }
Integer >> bitShift: count [
	"To the left if the count is positive."
	<primitive: 'integerBitShift'>
	^ self retry: #bitShift: with: count
]

{ #category : 'bit manipulation' }
Integer >> & anInteger [
	^ self bitAnd: anInteger
]

{ #category : 'bit manipulation' }
Integer >> | anInteger [
	^ self bitOr: anInteger
]

{ #category : 'bit manipulation' }
Integer >> << count [
	^ self bitShift: count
]

{ #category : 'bit manipulation' }
Integer >> >> count [
	^ self bitShift: 0 - count
]

{ #category : 'bit manipulation' }
Integer >> bitInvert [
	^ -1 - self
]

{ #category : 'bit manipulation' }
Integer >> bitInvert16 [
	^ self bitXor: 16rFFFF
]

{ #category : 'bit manipulation' }
Integer >> bitInvert32 [
	^ self bitXor: 16rFFFFFFFF
]

{ #category : 'bit manipulation' }
Integer >> bitInvert64 [
	^ self bitXor: 16rFFFFFFFFFFFFFFFF
]

{ #category : 'bit manipulation' }
Integer >> bitClear: mask [
	^ self bitAnd: mask bitInvert
]

{ #category : 'bit manipulation' }
Integer >> bitAt: index [
	"The lowest bit has index 1."
	^ (self bitShift: 1 - index) bitAnd: 1
]

{ #category : 'bit manipulation' }
Integer >> bitAt: index put: bit [
	"Answer an integer that differs from me in that bit at most."
	(bit = 0 or: [ bit = 1 ]) ifFalse: [ ^ self error: 'a bit is 0 or 1' ].
	^ self bitXor: ((self bitAt: index) bitXor: bit) << (index - 1)
]

{ #category : 'bit manipulation' }
Integer >> allMask: mask [
	^ (self bitAnd: mask) = mask
]

{ #category : 'bit manipulation' }
Integer >> anyMask: mask [
	^ (self bitAnd: mask) ~= 0
]

{ #category : 'bit manipulation' }
Integer >> noMask: mask [
	^ (self bitAnd: mask) = 0
]

{ #category : 'bit manipulation' }
Integer >> highBit [
	self < 0 ifTrue: [ ^ DomainError signal: 'a negative integer has no highest bit' from: 0 ].
	^ self highBitOfMagnitude
]

{ #category : 'bit manipulation' }
Integer >> highBitOfMagnitude [
	<primitive: 'integerBitLength'>
	^ self primitiveFailed
]

{ #category : 'bit manipulation' }
Integer >> lowBit [
	"The index of my lowest 1, or 0 if I am zero."
	^ (self bitAnd: self negated) highBitOfMagnitude
]

{ #category : 'bit manipulation' }
Integer >> bitCount [
	<primitive: 'integerBitCount'>
	^ DomainError signal: 'a negative integer has ones without end' from: 0
]

{ #category : 'bit manipulation' }
Integer >> bitReverse: width [
	self highBit > width ifTrue: [ ^ self error: 'the integer is wider than ' , width printString , ' bits' ].
	^ (Integer fromDigits: (self printStringBase: 2) reversed base: 2) << (width - self highBit)
]

{ #category : 'bit manipulation' }
Integer >> bitStringLength [
	^ self bytesCount * 8 + 1
]

{ #category : 'bit manipulation' }
Integer >> bitString [
	^ (self bitAnd: (1 << self bitStringLength) - 1) printPaddedWith: $0 to: self bitStringLength base: 2
]

{ #category : 'bit manipulation' }
Integer >> bitShiftMagnitude: count [
	^ (self abs bitShift: count) * self sign
]

{ #category : 'bit manipulation' }
Integer >> anyBitOfMagnitudeFrom: start to: stop [
	| bits |
	bits := self abs >> (start - 1).
	^ bits ~= 0 and: [ bits lowBit <= (stop - start + 1) ]
]

{ #category : 'accessing' }
Integer >> numerator [
	^ self
]

{ #category : 'accessing' }
Integer >> denominator [
	^ 1
]

{ #category : 'accessing' }
Integer >> bytesCount [
	"How many bytes my magnitude takes."
	^ self highBitOfMagnitude + 7 // 8 max: 1
]

{ #category : 'accessing' }
Integer >> byteAt: index [
	"A byte of my magnitude, counting from the least significant."
	^ (self abs bitShift: 1 - index * 8) bitAnd: 255
]

{ #category : 'accessing' }
Integer >> digitLength [
	^ self bytesCount
]

{ #category : 'accessing' }
Integer >> digitAt: index [
	^ self byteAt: index
]

{ #category : 'accessing' }
Integer >> lastDigit [
	^ self byteAt: self bytesCount
]

{ #category : 'accessing' }
Integer >> digitAt: index base: base [
	^ self abs // (base raisedToInteger: index - 1) \\ base
]

{ #category : 'accessing' }
Integer >> decimalDigitAt: index [
	^ self digitAt: index base: 10
]

{ #category : 'accessing' }
Integer >> decimalDigitLength [
	^ self numberOfDigitsInBase: 10
]

{ #category : 'accessing' }
Integer >> numberOfDigits [
	^ self numberOfDigitsInBase: 10
]

{ #category : 'accessing' }
Integer >> numberOfDigitsInBase: base [
	^ self = 0 ifTrue: [ 1 ] ifFalse: [ (self abs floorLog: base) + 1 ]
]

{ #category : 'accessing' }
Integer >> digitSum [
	^ self crossSumBase: 10
]

{ #category : 'accessing' }
Integer >> crossSumBase: base [
	"The sum of my digits in that base."
	| rest sum |
	self assert: [ base > 1 ] description: 'the base must be at least 2'.
	rest := self abs.
	(self isLarge and: [ base <= 36 ]) ifTrue: [
		^ (rest printStringBase: base) sumNumbers: [ :digit | digit digitValue ] ].
	sum := 0.
	[ rest = 0 ] whileFalse: [
		sum := rest \\ base + sum.
		rest := rest // base ].
	^ sum
]

{ #category : 'mathematical functions' }
Integer >> gcd: anInteger [
	<primitive: 'integerGcd'>
	anInteger isInteger ifTrue: [
		^ ArithmeticError signal: 'the integers are too large for their greatest common divisor to be found' ].
	^ self retry: #gcd: with: anInteger
]

{ #category : 'mathematical functions' }
Integer >> lcm: anInteger [
	(self = 0 or: [ anInteger = 0 ]) ifTrue: [ ^ 0 ].
	^ (self // (self gcd: anInteger) * anInteger) abs
]

{ #category : 'mathematical functions' }
Integer >> factorial [
	self < 0 ifTrue: [ ^ DomainError signal: 'a negative integer has no factorial' from: 0 ].
	"The factorial of this bound has just under maxBits."
	self > 3300000 ifTrue: [ ^ self signalTooLarge ].
	^ 1 productUpTo: self
]

{ #category : 'mathematical functions' }
Integer >> slowFactorial [
	^ self factorial
]

{ #category : 'mathematical functions' }
Integer >> take: count [
	"The number of ways to choose that many things out of me."
	| fewer |
	(count between: 0 and: self) ifFalse: [ ^ 0 ].
	fewer := count min: self - count.
	^ (self - fewer + 1 checkProductUpTo: self; productUpTo: self) // fewer factorial
]

{ #category : 'mathematical functions' }
Integer >> numberOfCombinationsTaken: count [
	^ self take: count
]

{ #category : 'mathematical functions' }
Integer >> raisedToInteger: exponent [
	<primitive: 'integerPower'>
	exponent < 0 ifTrue: [ ^ (self raisedToInteger: exponent negated) reciprocal ].
	^ self signalTooLarge
]

{ #category : 'mathematical functions' }
Integer >> raisedTo: exponent modulo: modulus [
	<primitive: 'integerPowerModulo'>
	modulus = 0 ifTrue: [ ^ self signalZeroDivide ].
	(exponent isInteger and: [ modulus isInteger ]) ifFalse: [ ^ (self raisedTo: exponent) \\ modulus ].
	modulus < 0 ifTrue: [ ^ (self raisedTo: exponent modulo: modulus negated) \\ modulus ].
	exponent < 0 ifTrue: [ ^ (self reciprocalModulo: modulus) raisedTo: exponent negated modulo: modulus ].
	^ self stepwiseRaisedTo: exponent modulo: modulus
]

{ #category : 'mathematical functions' }
Integer >> raisedToInteger: exponent modulo: modulus [
	^ self raisedTo: exponent modulo: modulus
]

{ #category : 'mathematical functions' }
Integer >> reciprocalModulo: modulus [
	"The x below the modulus for which self * x \\ modulus = 1, by the extended Euclidean algorithm."
	| high low highFactor lowFactor |
	high := modulus.
	low := self \\ modulus.
	highFactor := 0.
	lowFactor := 1.
	[ low = 0 ] whileFalse: [
		| rest restFactor |
		rest := high \\ low.
		restFactor := highFactor - (high // low * lowFactor).
		high := low.
		highFactor := lowFactor.
		low := rest.
		lowFactor := restFactor ].
	high = 1 ifFalse: [ ^ DomainError signal: 'the integer and the modulus share a factor' ].
	^ highFactor \\ modulus
]

{ #category : 'mathematical functions' }
Integer >> sqrt [
	"An Integer if I am a square, otherwise a Float."
	| root |
	root := self sqrtFloor.
	root * root = self ifTrue: [ ^ root ].
	self highBit <= Float precision ifTrue: [ ^ self asFloat sqrt ].
	"With this many bits in the root, a final 1 stands for all that was cut off."
	^ ((self << 64) sqrtFloor * 2 + 1) asFloatOver: 1 << 33
]

{ #category : 'mathematical functions' }
Integer >> sqrtFloor [
	^ self nthRootTruncated: 2
]

{ #category : 'mathematical functions' }
Integer >> nthRoot: degree [
	"An Integer if the root is one, otherwise a Float."
	| root |
	degree = 2 ifTrue: [ ^ self sqrt ].
	root := self nthRootTruncated: degree.
	(root raisedToInteger: degree) = self ifTrue: [ ^ root ].
	self asFloat isFinite ifTrue: [ ^ self asFloat nthRoot: degree ].
	root highBitOfMagnitude > Float precision ifTrue: [ ^ root asFloat ].
	^ (self abs ln / degree) exp * self sign
]

{ #category : 'mathematical functions' }
Integer >> nthRootTruncated: degree [
	<primitive: 'integerRoot'>
	self checkRootDegree: degree.
	^ self primitiveFailed
]

{ #category : 'mathematical functions' }
Integer >> nthRootRounded: degree [
	^ ((self << degree) nthRootTruncated: degree) + self sign quo: 2
]

{ #category : 'mathematical functions' }
Integer >> ln [
	^ self logarithmUsing: #ln
]

{ #category : 'mathematical functions' }
Integer >> log [
	^ self logarithmUsing: #log
]

{ #category : 'mathematical functions' }
Integer >> log2 [
	^ self logarithmUsing: #log2
]

{ #category : 'mathematical functions' }
Integer >> primeFactors [
	^ Array streamContents: [ :stream | self primeFactorsOn: stream ]
]

{ #category : 'mathematical functions' }
Integer >> primeFactorsOn: aStream [
	"In rising order, each as often as it divides me."
	| rest divisor |
	self > 0 ifFalse: [ ^ DomainError signal: 'only a positive integer has prime factors' from: 1 ].
	rest := self.
	divisor := 2.
	[ divisor * divisor <= rest ] whileTrue: [
		rest \\ divisor = 0
			ifTrue: [ aStream nextPut: divisor. rest := rest // divisor ]
			ifFalse: [ divisor := divisor + (divisor = 2 ifTrue: [ 1 ] ifFalse: [ 2 ]) ] ].
	rest > 1 ifTrue: [ aStream nextPut: rest ]
]

{ #category : 'testing' }
Integer >> isInteger [
	^ true
]

{ #category : 'testing' }
Integer >> isLarge [
	^ self subclassResponsibility
]

{ #category : 'testing' }
Integer >> isLiteral [
	^ true
]

{ #category : 'testing' }
Integer >> even [
	^ (self bitAnd: 1) = 0
]

{ #category : 'testing' }
Integer >> odd [
	^ (self bitAnd: 1) = 1
]

{ #category : 'testing' }
Integer >> isPowerOfTwo [
	^ self > 0 and: [ self noMask: self - 1 ]
]

{ #category : 'testing' }
Integer >> isPrime [
	"Trial division, then Miller and Rabin's test. The first thirteen primes as witnesses settle every
	integer below 3.3e24. Above that, random witnesses leave an error of less than 4^-25."
	| witnesses |
	self < 2 ifTrue: [ ^ false ].
	witnesses := #( 2 3 5 7 11 13 17 19 23 29 31 37 41 ).
	witnesses do: [ :prime | self \\ prime = 0 ifTrue: [ ^ self = prime ] ].
	self < 1000000 ifTrue: [ ^ self hasNoOddFactorFrom: 43 ].
	self highBit > 81 ifTrue: [ witnesses := witnesses , ((1 to: 25) collect: [ :each | (self - 3) atRandom + 1 ]) ].
	^ witnesses allSatisfy: [ :witness | self isStrongProbablePrimeTo: witness ]
]

{ #category : 'testing' }
Integer >> isProbablyPrime [
	^ self isPrime
]

{ #category : 'testing' }
Integer >> nextPrime [
	| candidate |
	candidate := self + 1 max: 2.
	[ candidate isPrime ] whileFalse: [ candidate := candidate + 1 ].
	^ candidate
]

{ #category : 'truncation and round off' }
Integer >> truncated [
	^ self
]

{ #category : 'truncation and round off' }
Integer >> floor [
	^ self
]

{ #category : 'truncation and round off' }
Integer >> ceiling [
	^ self
]

{ #category : 'truncation and round off' }
Integer >> rounded [
	^ self
]

{ #category : 'truncation and round off' }
Integer >> normalize [
	^ self
]

{ #category : 'converting' }
Integer >> asInteger [
	^ self
]

{ #category : 'converting' }
Integer >> asFloat [
	^ self asFloatOver: 1
]

{ #category : 'converting' }
Integer >> asFraction [
	^ self
]

{ #category : 'converting' }
Integer >> asScaledDecimal [
	^ self asScaledDecimal: 0
]

{ #category : 'converting' }
Integer >> asCharacter [
	^ Character value: self
]

{ #category : 'converting' }
Integer >> asCharacterDigit [
	^ Character digitValue: self
]

{ #category : 'converting' }
Integer >> asHexDigit [
	^ '0123456789ABCDEF' at: self + 1
]

{ #category : 'converting' }
Integer >> asByteArray [
	"My magnitude, most significant byte first."
	^ self asByteArrayOfSize: self bytesCount
]

{ #category : 'converting' }
Integer >> asByteArrayOfSize: size [
	| bytes |
	size < self bytesCount ifTrue: [ ^ self error: 'the integer does not fit in ' , size printString , ' bytes' ].
	bytes := ByteArray new: size.
	1 to: self bytesCount do: [ :index | bytes at: size + 1 - index put: (self byteAt: index) ].
	^ bytes
]

{ #category : 'coercing' }
Integer >> adaptToFloat: aFloat andCompare: selector [
	^ aFloat compareExactly: selector with: self
]

{ #category : 'enumerating' }
Integer >> timesRepeat: aBlock [
	1 to: self do: [ :each | aBlock value ]
]

{ #category : 'random' }
Integer >> atRandom [
	"An integer from 1 to myself."
	^ self atRandom: Random shared
]

{ #category : 'random' }
Integer >> atRandom: aRandom [
	^ self = 0 ifTrue: [ 0 ] ifFalse: [ (aRandom nextInteger: self abs) * self sign ]
]

{ #category : 'printing' }
Integer >> printString [
	^ self printStringBase: 10
]

{ #category : 'printing' }
Integer >> printOn: aStream base: base [
	aStream nextPutAll: (self printStringBase: base)
]

{ #category : 'printing' }
Integer >> printStringBase: base [
	<primitive: 'integerPrint'>
	^ self error: 'the base must be an integer from 2 to 36'
]

{ #category : 'printing' }
Integer >> radix: base [
	^ self printStringBase: base
]

{ #category : 'printing' }
Integer >> printStringRadix: base [
	^ String streamContents: [ :stream | self printOn: stream base: base showRadix: true ]
]

{ #category : 'printing' }
Integer >> printOn: aStream base: base showRadix: aBoolean [
	self < 0 ifTrue: [ aStream nextPut: $- ].
	aBoolean ifTrue: [ aStream print: base; nextPut: $r ].
	self abs printOn: aStream base: base
]

{ #category : 'printing' }
Integer >> printStringHex [
	^ self printStringBase: 16
]

{ #category : 'printing' }
Integer >> storeStringHex [
	^ self storeStringBase: 16
]

{ #category : 'printing' }
Integer >> hex [
	^ self storeStringHex
]

{ #category : 'printing' }
Integer >> hexString [
	^ self storeStringHex
]

{ #category : 'printing' }
Integer >> printPaddedWith: aCharacter to: width [
	^ self printPaddedWith: aCharacter to: width base: 10
]

{ #category : 'printing' }
Integer >> printPaddedWith: aCharacter to: width base: base [
	"Zeros go between the sign and the digits; any other padding goes before the sign."
	| text |
	(self < 0 and: [ aCharacter = $0 ]) ifTrue: [ ^ '-' , (self negated printPaddedWith: $0 to: width - 1 base: base) ].
	text := self printStringBase: base.
	^ text size >= width ifTrue: [ text ] ifFalse: [ (String new: width - text size withAll: aCharacter) , text ]
]

{ #category : 'printing' }
Integer >> printStringBase: base length: width padded: withZeros [
	^ self printPaddedWith: (withZeros ifTrue: [ $0 ] ifFalse: [ Character space ]) to: width base: base
]

{ #category : 'printing' }
Integer >> printStringBase: base nDigits: width [
	^ self printPaddedWith: $0 to: width base: base
]

{ #category : 'printing' }
Integer >> printStringLength: width [
	^ self printStringLength: width padded: false
]

{ #category : 'printing' }
Integer >> printStringLength: width padded: withZeros [
	^ self printStringBase: 10 length: width padded: withZeros
]

{ #category : 'printing' }
Integer >> printStringPadded: width [
	^ self printPaddedWith: $0 to: width
]

{ #category : 'printing' }
Integer >> printOn: aStream base: base length: width padded: withZeros [
	aStream nextPutAll: (self printStringBase: base length: width padded: withZeros)
]

{ #category : 'printing' }
Integer >> printOn: aStream base: base nDigits: width [
	aStream nextPutAll: (self printStringBase: base nDigits: width)
]

{ #category : 'printing' }
Integer >> asTwoCharacterString [
	^ (self printPaddedWith: $0 to: 2) first: 2
]

{ #category : 'printing' }
Integer >> printSeparatedBy: aCharacter every: groupSize signed: showPlus base: base on: aStream [
	| digits |
	self < 0 ifTrue: [ aStream nextPut: $- ] ifFalse: [ showPlus ifTrue: [ aStream nextPut: $+ ] ].
	digits := self abs printStringBase: base.
	1 to: digits size do: [ :index |
		aStream nextPut: (digits at: index).
		(index < digits size and: [ digits size - index \\ groupSize = 0 ]) ifTrue: [ aStream nextPut: aCharacter ] ]
]

{ #category : 'printing' }
Integer >> printSeparatedBy: aCharacter every: groupSize signed: showPlus on: aStream [
	self printSeparatedBy: aCharacter every: groupSize signed: showPlus base: 10 on: aStream
]

{ #category : 'printing' }
Integer >> printWithCommasOn: aStream [
	self printSeparatedBy: $, every: 3 signed: false on: aStream
]

{ #category : 'printing' }
Integer >> asStringWithCommas [
	^ String streamContents: [ :stream | self printWithCommasOn: stream ]
]

{ #category : 'printing' }
Integer >> asStringWithCommasSigned [
	^ String streamContents: [ :stream | self printSeparatedBy: $, every: 3 signed: true on: stream ]
]

{ #category : 'printing' }
Integer >> humanReadableSISizeString [
	"Myself as a count of bytes, as in '1.50 MB'."
	| thousands |
	self abs < 1000 ifTrue: [ ^ self printString , ' B' ].
	thousands := (self abs floorLog: 1000) min: 8.
	^ (self / (1000 raisedToInteger: thousands) printShowingDecimalPlaces: 2) , ' ' , ('kMGTPEZY' at: thousands) asString , 'B'
]

{ #category : 'printing' }
Integer >> humanReadableSIByteSize [
	^ self humanReadableSISizeString
]

{ #category : 'printing' }
Integer >> printStringRoman [
	^ String streamContents: [ :stream | self printRomanOn: stream ]
]

{ #category : 'printing' }
Integer >> printRomanOn: aStream [
	| rest |
	self < 0 ifTrue: [ aStream nextPut: $- ].
	aStream next: self abs // 1000 put: $M.
	rest := self abs \\ 1000.
	#( 900 500 400 100 90 50 40 10 9 5 4 1 )
		with: #( 'CM' 'D' 'CD' 'C' 'XC' 'L' 'XL' 'X' 'IX' 'V' 'IV' 'I' )
		do: [ :worth :numeral |
			rest // worth timesRepeat: [ aStream nextPutAll: numeral ].
			rest := rest \\ worth ]
]

{ #category : 'printing' }
Integer >> asWords [
	"In English, as in 'two thousand, three hundred forty-five'."
	self < 0 ifTrue: [ ^ 'negative ' , self negated asWords ].
	self < 20 ifTrue: [
		^ #( 'zero' 'one' 'two' 'three' 'four' 'five' 'six' 'seven' 'eight' 'nine' 'ten' 'eleven' 'twelve'
		     'thirteen' 'fourteen' 'fifteen' 'sixteen' 'seventeen' 'eighteen' 'nineteen' ) at: self + 1 ].
	self < 100 ifTrue: [
		^ (#( 'twenty' 'thirty' 'forty' 'fifty' 'sixty' 'seventy' 'eighty' 'ninety' ) at: self // 10 - 1)
			, (self \\ 10 wordsAfter: '-') ].
	self < 1000 ifTrue: [ ^ (self // 100) asWords , ' hundred' , (self \\ 100 wordsAfter: ' ') ].
	^ self thousandsAsWords
]

{ #category : 'printing' }
Integer >> printHexByteString [
	^ self printPaddedWith: $0 to: 2 base: 16
]

{ #category : 'printing' }
Integer >> storeOn: aStream base: base length: width padded: withZeros [
	aStream nextPutAll: (self storeStringBase: base length: width padded: withZeros)
]

{ #category : 'printing' }
Integer >> storeStringBase: base length: width padded: withZeros [
	"Zeros go after the radix, and spaces before the sign."
	| prefix digits padding |
	digits := self abs printStringBase: base.
	prefix := (self storeStringBase: base) allButLast: digits size.
	padding := String
		new: (width - prefix size - digits size max: 0)
		withAll: (withZeros ifTrue: [ $0 ] ifFalse: [ Character space ]).
	^ withZeros ifTrue: [ prefix , padding , digits ] ifFalse: [ padding , prefix , digits ]
]

{ #category : 'printing' }
Integer >> humanReadableByteSizeString [
	"Myself as a count of bytes in units of 1024, as in '1.50 KB'."
	| power |
	power := (self abs highBit - 1 max: 0) // 10 min: 6.
	^ (self / (1 << (10 * power)) printShowingDecimalPlaces: 2) , ' ' , (#( 'B' 'KB' 'MB' 'GB' 'TB' 'PB' 'EB' ) at: power + 1)
]

{ #category : 'private' }
Integer >> thousandsAsWords [
	| names rank unit |
	names := #( 'thousand' 'million' 'billion' 'trillion' 'quadrillion' 'quintillion' 'sextillion' 'septillion'
	            'octillion' 'nonillion' 'decillion' ).
	rank := (self floorLog: 1000) min: names size.
	unit := 1000 raisedToInteger: rank.
	^ (self // unit) asWords , ' ' , (names at: rank) , (self \\ unit wordsAfter: ', ')
]

{ #category : 'private' }
Integer >> wordsAfter: separator [
	^ self = 0 ifTrue: [ '' ] ifFalse: [ separator , self asWords ]
]

{ #category : 'private' }
Integer >> compareInteger: anInteger [
	"Answer -1, 0 or 1."
	<primitive: 'integerCompare'>
	^ self primitiveFailed
]

{ #category : 'private' }
Integer >> asFloatOver: denominator [
	"The Float nearest to self / denominator, with ties going to the even one."
	<primitive: 'integerRatioAsFloat'>
	^ self signalZeroDivide
]

{ #category : 'private' }
Integer >> retry: selector with: operand [
	"A primitive has failed: on two integers, that means that the result is too large."
	operand isInteger ifTrue: [ ^ self signalTooLarge ].
	^ operand adaptToInteger: self andSend: selector
]

{ #category : 'private' }
Integer >> retryDivision: selector by: divisor [
	^ divisor = 0 ifTrue: [ self signalZeroDivide ] ifFalse: [ self retry: selector with: divisor ]
]

{ #category : 'private' }
Integer >> signalTooLarge [
	^ ArithmeticError signal: 'the resulting integer would be too large'
]

{ #category : 'private' }
Integer >> productUpTo: last [
	"Halving the range keeps the factors of like size, which is where fast multiplication pays."
	| middle product |
	last - self > 16 ifTrue: [
		middle := self + last // 2.
		^ (self productUpTo: middle) * (middle + 1 productUpTo: last) ].
	product := 1.
	self to: last do: [ :factor | product := product * factor ].
	^ product
]

{ #category : 'private' }
Integer >> logarithmUsing: selector [
	"Bits beyond the range of Floats are shifted out first, and added back as a multiple of the logarithm of two."
	| excess |
	self < 0 ifTrue: [ ^ DomainError signal: 'a negative number has no logarithm' from: 0 ].
	excess := self highBit - Float emax.
	excess <= 0 ifTrue: [ ^ self asFloat performOwn: selector ].
	^ ((self >> excess) asFloat performOwn: selector) + ((2.0 performOwn: selector) * excess)
]

{ #category : 'private' }
Integer >> hasNoOddFactorFrom: first [
	| factor |
	factor := first.
	[ factor * factor <= self ] whileTrue: [
		self \\ factor = 0 ifTrue: [ ^ false ].
		factor := factor + 2 ].
	^ true
]

{ #category : 'private' }
Integer >> isStrongProbablePrimeTo: witness [
	| minusOne twos power |
	minusOne := self - 1.
	twos := minusOne lowBit - 1.
	power := witness raisedTo: minusOne >> twos modulo: self.
	power = 1 ifTrue: [ ^ true ].
	twos timesRepeat: [
		power = minusOne ifTrue: [ ^ true ].
		power := power * power \\ self ].
	^ false
]

{ #category : 'private' }
Integer >> checkProductUpTo: last [
	(last - self + 1) * (self highBit - 1) > Integer maxBits ifTrue: [ self signalTooLarge ]
]

{ #category : 'private' }
Integer >> stepwiseRaisedTo: exponent modulo: modulus [
	"For work too long to be done in a primitive, which nothing can interrupt."
	| base result |
	base := self \\ modulus.
	result := 1.
	(exponent printStringBase: 2) do: [ :bit |
		result := result * result \\ modulus.
		bit == $1 ifTrue: [ result := result * base \\ modulus ] ].
	^ result
]

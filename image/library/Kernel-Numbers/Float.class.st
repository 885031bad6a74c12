"
I am an IEEE 754 double. Most of my values are SmallFloat64s, held in the reference itself; the rest are
BoxedFloat64s. I print the shortest digits that read back as the same value, and compare exactly with
integers and fractions. Division by zero signals ZeroDivide; overflow gives an infinity.
"
Class {
	#name : 'Float',
	#superclass : 'Number',
	#classVars : [ 'Infinity', 'NegativeInfinity', 'NotANumber' ],
	#category : 'Kernel-Numbers',
	#package : 'Kernel-Numbers'
}

{ #category : 'testing' }
Float class >> isAbstract [
	^ self == Float
]

{ #category : 'instance creation' }
Float class >> new [
	^ self error: 'a float is written as a literal, or computed'
]

{ #category : 'instance creation' }
Float class >> readFrom: stringOrStream [
	^ (super readFrom: stringOrStream) asFloat
]

{ #category : 'instance creation' }
Float class >> readFrom: stringOrStream ifFail: aBlock [
	^ (super readFrom: stringOrStream ifFail: [ ^ aBlock value ]) asFloat
]

{ #category : 'instance creation' }
Float class >> fromIEEE64Bit: bits [
	<primitive: 'floatFromBits'>
	^ self error: 'expected an unsigned integer of 64 bits'
]

{ #category : 'instance creation' }
Float class >> fromIEEE32Bit: bits [
	<primitive: 'floatFromSingleBits'>
	^ self error: 'expected an unsigned integer of 32 bits'
]

{ #category : 'constants' }
Float class >> zero [
	^ 0.0
]

{ #category : 'constants' }
Float class >> one [
	^ 1.0
]

{ #category : 'constants' }
Float class >> negativeZero [
	^ 0.0 negated
]

{ #category : 'constants' }
Float class >> e [
	^ 2.718281828459045
]

{ #category : 'constants' }
Float class >> pi [
	^ 3.141592653589793
]

{ #category : 'constants' }
Float class >> halfPi [
	^ 1.5707963267948966
]

{ #category : 'constants' }
Float class >> twoPi [
	^ 6.283185307179586
]

{ #category : 'constants' }
Float class >> threePi [
	^ 9.42477796076938
]

{ #category : 'constants' }
Float class >> infinity [
	^ Infinity ifNil: [ Infinity := self fmax * 2.0 ]
]

{ #category : 'constants' }
Float class >> negativeInfinity [
	^ NegativeInfinity ifNil: [ NegativeInfinity := self infinity negated ]
]

{ #category : 'constants' }
Float class >> nan [
	^ NotANumber ifNil: [ NotANumber := self fromIEEE64Bit: 16r7FF8000000000000 ]
]

{ #category : 'constants' }
Float class >> precision [
	"The bits in a significand, with the hidden one."
	^ 53
]

{ #category : 'constants' }
Float class >> radix [
	^ 2
]

{ #category : 'constants' }
Float class >> emax [
	^ 1023
]

{ #category : 'constants' }
Float class >> emin [
	^ -1022
]

{ #category : 'constants' }
Float class >> fmax [
	^ 1.7976931348623157e308
]

{ #category : 'constants' }
Float class >> fmin [
	^ self fminDenormalized
]

{ #category : 'constants' }
Float class >> fminNormalized [
	^ 2.2250738585072014e-308
]

{ #category : 'constants' }
Float class >> fminDenormalized [
	^ 5.0e-324
]

{ #category : 'constants' }
Float class >> denormalized [
	^ true
]

{ #category : 'constants' }
Float class >> machineEpsilon [
	"The gap between 1.0 and the next Float."
	^ 2.220446049250313e-16
]

{ #category : 'constants' }
Float class >> epsilon [
	"A tolerance for the error that a few operations gather."
	^ 1.0e-12
]

{ #category : 'constants' }
Float class >> defaultComparisonPrecision [
	^ 0.0001
]

{ #category : 'constants' }
Float class >> maxExactInteger [
	"Up to here, every integer is a Float."
	^ 9007199254740992
]

{ #category : 'arithmetic' }
Float >> + aNumber [
	<primitive: 41>
	^ aNumber adaptToFloat: self andSend: #+
]

{ #category : 'arithmetic' }
Float >> - aNumber [
	<primitive: 42>
	^ aNumber adaptToFloat: self andSend: #-
]

{ #category : 'arithmetic' }
Float >> * aNumber [
	<primitive: 49>
	^ aNumber adaptToFloat: self andSend: #*
]

{ #category : 'arithmetic' }
Float >> / aNumber [
	<primitive: 50>
	aNumber = 0 ifTrue: [ ^ self signalZeroDivide ].
	^ aNumber adaptToFloat: self andSend: #/
]

{ #category : 'arithmetic' }
Float >> abs [
	"Adding zero turns a negative zero into a positive one."
	^ self < 0.0 ifTrue: [ 0.0 - self ] ifFalse: [ self + 0.0 ]
]

{ #category : 'arithmetic' }
Float >> negated [
	^ self * -1.0
]

{ #category : 'arithmetic' }
Float >> reciprocal [
	^ 1.0 / self
]

{ #category : 'arithmetic' }
Float >> signBit [
	^ self asIEEE64BitWord >> 63
]

{ #category : 'arithmetic' }
Float >> timesTwoPower: exponent [
	<primitive: 'floatTimesTwoPower'>
	exponent isInteger ifTrue: [ ^ self timesTwoPower: (exponent clampBetween: -4000 and: 4000) ].
	^ self * (2.0 raisedTo: exponent)
]

{ #category : 'comparing' }
Float >> < aNumber [
	<primitive: 43>
	^ aNumber adaptToFloat: self andCompare: #<
]

{ #category : 'comparing' }
Float >> > aNumber [
	<primitive: 44>
	^ aNumber adaptToFloat: self andCompare: #>
]

{ #category : 'comparing' }
Float >> <= aNumber [
	<primitive: 45>
	^ aNumber adaptToFloat: self andCompare: #<=
]

{ #category : 'comparing' }
Float >> >= aNumber [
	<primitive: 46>
	^ aNumber adaptToFloat: self andCompare: #>=
]

{ #category : 'comparing' }
Float >> = anObject [
	<primitive: 47>
	^ anObject isNumber and: [ anObject adaptToFloat: self andCompare: #= ]
]

{ #category : 'comparing' }
Float >> ~= anObject [
	<primitive: 48>
	^ (self = anObject) not
]

{ #category : 'comparing' }
Float >> hash [
	"The primitive fails on whole numbers, which hash as the equal Integer does."
	<primitive: 'floatHash'>
	^ self truncated hash
]

{ #category : 'comparing' }
Float >> literalEqual: anObject [
	^ anObject isFloat and: [ self asIEEE64BitWord = anObject asIEEE64BitWord ]
]

{ #category : 'mathematical functions' }
Float >> sqrt [
	<primitive: 55>
	self < 0.0 ifTrue: [ ^ DomainError signal: 'a negative number has no square root' from: 0 ].
	^ self
]

{ #category : 'mathematical functions' }
Float >> nthRoot: degree [
	| root |
	self checkRootDegree: degree.
	degree = 2 ifTrue: [ ^ self sqrt ].
	self < 0.0 ifTrue: [ ^ (self negated nthRoot: degree) negated ].
	root := self raisedToFloat: (1 asFloatOver: degree).
	(root isZero or: [ root isFinite not or: [ degree > 1000 ] ]) ifTrue: [ ^ root ].
	"A step of Newton's method, in exact arithmetic, removes the error of the rounded exponent."
	root := root asExactFraction.
	^ (degree - 1 * root + (self asExactFraction / (root raisedToInteger: degree - 1)) / degree) asFloat
]

{ #category : 'mathematical functions' }
Float >> exp [
	<primitive: 'floatExp'>
	^ self primitiveFailed
]

{ #category : 'mathematical functions' }
Float >> ln [
	<primitive: 'floatLn'>
	^ self primitiveFailed
]

{ #category : 'mathematical functions' }
Float >> log [
	<primitive: 'floatLog10'>
	^ self primitiveFailed
]

{ #category : 'mathematical functions' }
Float >> log2 [
	<primitive: 'floatLog2'>
	^ self primitiveFailed
]

{ #category : 'mathematical functions' }
Float >> raisedToInteger: exponent [
	| magnitude |
	magnitude := self abs raisedToFloat: exponent asFloat.
	^ exponent odd ifTrue: [ self copySignTo: magnitude ] ifFalse: [ magnitude ]
]

{ #category : 'mathematical functions' }
Float >> raisedToFloat: exponent [
	"The primitive fails where there is no real result."
	<primitive: 'floatPower'>
	self isZero ifTrue: [ ^ 1.0 signalZeroDivide ].
	^ DomainError signal: 'a negative number has only whole powers' from: 0
]

{ #category : 'mathematical functions' }
Float >> reciprocalLogBase2 [
	^ 1.0 / self log2
]

{ #category : 'mathematical functions' }
Float >> reciprocalFloorLog: base [
	"Like floorLog:, which is exact below one too."
	^ self floorLog: base
]

{ #category : 'trigonometry' }
Float >> sin [
	<primitive: 'floatSin'>
	^ self primitiveFailed
]

{ #category : 'trigonometry' }
Float >> cos [
	<primitive: 'floatCos'>
	^ self primitiveFailed
]

{ #category : 'trigonometry' }
Float >> tan [
	<primitive: 'floatTan'>
	^ self primitiveFailed
]

{ #category : 'trigonometry' }
Float >> arcSin [
	<primitive: 'floatArcSin'>
	^ DomainError signal: 'a sine lies between -1 and 1' from: -1 to: 1
]

{ #category : 'trigonometry' }
Float >> arcCos [
	<primitive: 'floatArcCos'>
	^ DomainError signal: 'a cosine lies between -1 and 1' from: -1 to: 1
]

{ #category : 'trigonometry' }
Float >> arcTan [
	<primitive: 'floatArcTan'>
	^ self primitiveFailed
]

{ #category : 'trigonometry' }
Float >> arcTan: x [
	<primitive: 'floatArcTan2'>
	^ x adaptToFloat: self andSend: #arcTan:
]

{ #category : 'trigonometry' }
Float >> sinh [
	<primitive: 'floatSinh'>
	^ self primitiveFailed
]

{ #category : 'trigonometry' }
Float >> cosh [
	<primitive: 'floatCosh'>
	^ self primitiveFailed
]

{ #category : 'trigonometry' }
Float >> tanh [
	<primitive: 'floatTanh'>
	^ self primitiveFailed
]

{ #category : 'trigonometry' }
Float >> arSinh [
	<primitive: 'floatArSinh'>
	^ self primitiveFailed
]

{ #category : 'trigonometry' }
Float >> arCosh [
	<primitive: 'floatArCosh'>
	^ DomainError signal: 'a hyperbolic cosine is at least 1' from: 1
]

{ #category : 'trigonometry' }
Float >> arTanh [
	<primitive: 'floatArTanh'>
	^ DomainError signal: 'a hyperbolic tangent lies between -1 and 1' from: -1 to: 1
]

{ #category : 'trigonometry' }
Float >> safeArcCos [
	"Forgives a cosine that rounding has pushed past -1 or 1."
	^ (self clampBetween: -1.0 and: 1.0) arcCos
]

{ #category : 'testing' }
Float >> isFloat [
	^ true
]

{ #category : 'testing' }
Float >> isNaN [
	^ self ~= self
]

{ #category : 'testing' }
Float >> isFinite [
	^ self - self = 0.0
]

{ #category : 'testing' }
Float >> isInfinite [
	^ self abs > Float fmax
]

{ #category : 'testing' }
Float >> isLiteral [
	^ self isFinite
]

{ #category : 'testing' }
Float >> isPowerOfTwo [
	^ self isFinite and: [ self > 0.0 and: [ self significandAsInteger isPowerOfTwo ] ]
]

{ #category : 'testing' }
Float >> isDenormal [
	^ self exponentBits = 0 and: [ self isZero not ]
]

{ #category : 'truncation and round off' }
Float >> truncated [
	<primitive: 51>
	self checkFinite.
	^ (self significandAsInteger bitShift: self unitExponent) * self sign
]

{ #category : 'truncation and round off' }
Float >> integerPart [
	^ self isFinite ifTrue: [ self truncated asFloat ] ifFalse: [ self ]
]

{ #category : 'truncation and round off' }
Float >> round: decimalPlaces [
	| scale |
	"No Float has more than 1074 decimal places."
	(self isFinite and: [ decimalPlaces < 1074 ]) ifFalse: [ ^ self ].
	decimalPlaces < 0 ifTrue: [ ^ (self asExactFraction round: (decimalPlaces max: -400)) asFloat ].
	scale := 10 raisedToInteger: decimalPlaces.
	^ (self roundedAfterScalingBy: scale) asFloatOver: scale
]

{ #category : 'accessing' }
Float >> exponent [
	"The power of two of my leading bit."
	^ self isZero ifTrue: [ -1 ] ifFalse: [ self unitExponent + self significandAsInteger highBit - 1 ]
]

{ #category : 'accessing' }
Float >> significand [
	^ self timesTwoPower: self exponent negated
]

{ #category : 'accessing' }
Float >> significandAsInteger [
	| stored |
	stored := self asIEEE64BitWord bitAnd: 16rFFFFFFFFFFFFF.
	^ self exponentBits = 0 ifTrue: [ stored ] ifFalse: [ stored + 16r10000000000000 ]
]

{ #category : 'accessing' }
Float >> exponentBits [
	^ self asIEEE64BitWord >> 52 bitAnd: 16r7FF
]

{ #category : 'accessing' }
Float >> ulp [
	"The worth of the last bit of my significand."
	^ self isFinite ifTrue: [ 1.0 timesTwoPower: self unitExponent ] ifFalse: [ self abs ]
]

{ #category : 'accessing' }
Float >> successor [
	"The next Float above me."
	<primitive: 'floatSuccessor'>
	^ self primitiveFailed
]

{ #category : 'accessing' }
Float >> predecessor [
	^ self negated successor negated
]

{ #category : 'accessing' }
Float >> size [
	^ 2
]

{ #category : 'accessing' }
Float >> at: index [
	"My high (1) or low (2) 32 bits."
	^ { self asIEEE64BitWord >> 32. self asIEEE64BitWord bitAnd: 16rFFFFFFFF } at: index
]

{ #category : 'converting' }
Float >> asFloat [
	^ self
]

{ #category : 'converting' }
Float >> asIEEE64BitWord [
	<primitive: 'floatBits'>
	^ self primitiveFailed
]

{ #category : 'converting' }
Float >> asIEEE32BitWord [
	"The bits of the nearest single-precision float."
	<primitive: 'floatSingleBits'>
	^ self primitiveFailed
]

{ #category : 'converting' }
Float >> asExactFraction [
	self checkFinite.
	^ self significandAsInteger * self sign * (2 raisedToInteger: self unitExponent)
]

{ #category : 'converting' }
Float >> asFraction [
	^ self asExactFraction
]

{ #category : 'converting' }
Float >> asMinimalDecimalFraction [
	"The exact value of the digits that I print."
	self checkFinite.
	^ (NumberParser on: self printString) nextScaledDecimal asFraction
]

{ #category : 'converting' }
Float >> asApproximateFraction [
	^ self asApproximateFractionAtOrder: 0
]

{ #category : 'converting' }
Float >> asApproximateFractionAtOrder: order [
	"A convergent of my continued fraction: the one of that order, or the first that agrees with me to
	ten digits if that comes sooner. Order 0 sets no limit."
	| terms rest convergent |
	terms := OrderedCollection new.
	rest := self abs asExactFraction.
	[ terms addFirst: rest floor.
	  convergent := terms allButFirst inject: terms first into: [ :tail :term | term + tail reciprocal ].
	  (order > 0 and: [ terms size > order ]) or: [ (convergent - self abs) abs <= (self abs * 1.0e-10) ] ]
		whileFalse: [ rest := rest fractionPart reciprocal ].
	^ convergent * self sign
]

{ #category : 'converting' }
Float >> asScaledDecimal [
	^ self asScaledDecimal: 14
]

{ #category : 'coercing' }
Float >> adaptToNumber: aNumber andSend: selector [
	^ aNumber asFloat perform: selector with: self
]

{ #category : 'coercing' }
Float >> adaptToInteger: anInteger andCompare: selector [
	^ self adaptToFraction: anInteger andCompare: selector
]

{ #category : 'coercing' }
Float >> adaptToFraction: aRatio andCompare: selector [
	"Against an infinity or a NaN, every finite number compares as zero does."
	^ self isFinite
		ifTrue: [ aRatio perform: selector with: self asExactFraction ]
		ifFalse: [ 0.0 perform: selector with: self ]
]

{ #category : 'coercing' }
Float >> compareExactly: selector with: aRatio [
	^ self isFinite
		ifTrue: [ self asExactFraction perform: selector with: aRatio ]
		ifFalse: [ self perform: selector with: 0.0 ]
]

{ #category : 'coercing' }
Float >> adaptToScaledDecimal: aScaledDecimal andSend: selector [
	^ self adaptToNumber: aScaledDecimal andSend: selector
]

{ #category : 'printing' }
Float >> printString [
	<primitive: 'floatPrint'>
	self isNaN ifTrue: [ ^ 'Float nan' ].
	^ self > 0.0 ifTrue: [ 'Float infinity' ] ifFalse: [ 'Float infinity negated' ]
]

{ #category : 'printing' }
Float >> printOn: aStream base: base [
	(base = 10 or: [ self isFinite not ]) ifTrue: [ ^ aStream nextPutAll: self printString ].
	self signBit = 1 ifTrue: [ aStream nextPut: $- ].
	self abs truncated printOn: aStream base: base.
	aStream nextPut: $..
	self abs printFractionPartOn: aStream base: base
]

{ #category : 'printing' }
Float >> printShowingDecimalPlaces: places [
	^ self isFinite ifTrue: [ super printShowingDecimalPlaces: places ] ifFalse: [ self printString ]
]

{ #category : 'printing' }
Float >> printPaddedWith: aCharacter to: widths [
	"The widths before and after the point are written as one number: 3.2 asks for at least three and two."
	| wanted parts padding |
	wanted := (widths asFloat printString substrings: '.') collect: [ :each | each asNumber ].
	parts := self printString substrings: '.'.
	parts size = 2 ifFalse: [ ^ self printString ].
	padding := [ :side | String new: ((wanted at: side) - (parts at: side) size max: 0) withAll: aCharacter ].
	^ (padding value: 1) , self printString , (padding value: 2)
]

{ #category : 'printing' }
Float >> storeOn: aStream [
	self isFinite ifTrue: [ super storeOn: aStream ] ifFalse: [ self printOn: aStream ]
]

{ #category : 'printing' }
Float >> storeOn: aStream base: base [
	self isFinite ifTrue: [ super storeOn: aStream base: base ] ifFalse: [ self printOn: aStream ]
]

{ #category : 'printing' }
Float >> hex [
	^ self asIEEE64BitWord printPaddedWith: $0 to: 16 base: 16
]

{ #category : 'printing' }
Float >> binaryLiteralString [
	^ self storeStringBase: 2
]

{ #category : 'printing' }
Float >> absPrintOn: aStream base: base [
	self abs printOn: aStream base: base
]

{ #category : 'printing' }
Float >> absPrintExactlyOn: aStream base: base [
	self absPrintOn: aStream base: base
]

{ #category : 'copying' }
Float >> deepCopy [
	^ self
]

{ #category : 'private' }
Float >> unitExponent [
	"My magnitude is significandAsInteger times two to this power."
	^ (self exponentBits max: 1) - 1075
]

{ #category : 'private' }
Float >> checkFinite [
	self isFinite ifFalse: [ DomainError signal: self printString , ' has no exact value' ]
]

{ #category : 'private' }
Float >> printFractionPartOn: aStream base: base [
	"Digits follow until what is left is too small to tell me from the Float below."
	| rest slack |
	rest := self asExactFraction fractionPart.
	slack := (self - self predecessor) asExactFraction / 2.
	[ rest := rest * base.
	  slack := slack * base.
	  rest truncated printOn: aStream base: base.
	  rest := rest fractionPart.
	  rest < slack ] whileFalse
]

{ #category : 'private' }
Float >> roundedAfterScalingBy: anInteger [
	"The rounded product is right unless it is within its own error of a half."
	| product |
	product := self abs * anInteger.
	(product < 1.0e12 and: [ (product - product truncated - 0.5) abs > 0.001 ]) ifTrue: [
		^ product rounded * self sign ].
	^ super roundedAfterScalingBy: anInteger
]

{ #category : 'instance creation' }
Float class >> basicNew: size [
	"A zero to fill with at:put:. The size counts its words or its bytes."
	(size = 2 or: [ size = 8 ]) ifFalse: [ ^ self error: 'a float has two words of 32 bits' ].
	^ BoxedFloat64 basicNew
]

"
I am the abstract superclass of integers, fractions, scaled decimals and floats.

A number that does not know its operand hands the work over with adaptToInteger:andSend: or one of its
siblings, so that new kinds of number, points and collections can join in. Arithmetic with a Float gives
a Float. Comparisons go through adaptToInteger:andCompare: and its siblings, which never round:
equality is transitive across kinds, and equal numbers hash alike.
"
Class {
	#name : 'Number',
	#superclass : 'Magnitude',
	#category : 'Kernel-Numbers',
	#package : 'Kernel-Numbers'
}

{ #category : 'testing' }
Number class >> isAbstract [
	^ self == Number
]

{ #category : 'instance creation' }
Number class >> new [
	self isAbstract ifTrue: [ ^ self error: self name , ' is abstract: write a literal, or compute one' ].
	^ super new
]

{ #category : 'instance creation' }
Number class >> readFrom: stringOrStream [
	"Read a number in literal syntax, and stop at the first character that is no part of it."
	^ (NumberParser on: stringOrStream) nextNumber
]

{ #category : 'instance creation' }
Number class >> readFrom: stringOrStream ifFail: aBlock [
	^ (NumberParser on: stringOrStream) failBlock: aBlock; nextNumber
]

{ #category : 'instance creation' }
Number class >> readFrom: stringOrStream base: base [
	^ (NumberParser on: stringOrStream) nextNumberBase: base
]

{ #category : 'instance creation' }
Number class >> readFromString: aString [
	^ (self == Number ifTrue: [ self plainDecimalOrNil: aString ]) ifNil: [ self readFrom: aString ]
]

{ #category : 'instance creation' }
Number class >> squeezeNumberOutOfString: aString [
	^ NumberParser squeezeNumberOutOfString: aString
]

{ #category : 'instance creation' }
Number class >> squeezeNumberOutOfString: aString ifFail: aBlock [
	^ NumberParser squeezeNumberOutOfString: aString onError: aBlock
]

{ #category : 'constants' }
Number class >> one [
	^ 1
]

{ #category : 'constants' }
Number class >> zero [
	^ 0
]

{ #category : 'private' }
Number class >> plainDecimalOrNil: aString [
	"A short cut past NumberParser for the commonest forms."
	<primitive: 'floatOrIntegerFromDecimal'>
	^ nil
]

{ #category : 'arithmetic' }
Number >> + aNumber [
	^ self subclassResponsibility
]

{ #category : 'arithmetic' }
Number >> - aNumber [
	^ self subclassResponsibility
]

{ #category : 'arithmetic' }
Number >> * aNumber [
	^ self subclassResponsibility
]

{ #category : 'arithmetic' }
Number >> / aNumber [
	^ self subclassResponsibility
]

{ #category : 'arithmetic' }
Number >> // aNumber [
	"The quotient, rounded towards negative infinity."
	^ (self / aNumber) floor
]

{ #category : 'arithmetic' }
Number >> \\ aNumber [
	"What // leaves over. It has the sign of the divisor."
	^ self - (self // aNumber * aNumber)
]

{ #category : 'arithmetic' }
Number >> % aNumber [
	^ self \\ aNumber
]

{ #category : 'arithmetic' }
Number >> quo: aNumber [
	"The quotient, rounded towards zero."
	^ (self / aNumber) truncated
]

{ #category : 'arithmetic' }
Number >> rem: aNumber [
	"What quo: leaves over. It has my sign."
	^ self - ((self quo: aNumber) * aNumber)
]

{ #category : 'arithmetic' }
Number >> abs [
	^ self < 0 ifTrue: [ self negated ] ifFalse: [ self ]
]

{ #category : 'arithmetic' }
Number >> negated [
	^ 0 - self
]

{ #category : 'arithmetic' }
Number >> reciprocal [
	^ 1 / self
]

{ #category : 'arithmetic' }
Number >> sign [
	self > 0 ifTrue: [ ^ 1 ].
	^ self < 0 ifTrue: [ -1 ] ifFalse: [ 0 ]
]

{ #category : 'arithmetic' }
Number >> signBit [
	^ self < 0 ifTrue: [ 1 ] ifFalse: [ 0 ]
]

{ #category : 'arithmetic' }
Number >> sign: aNumber [
	"My magnitude with the sign of the argument."
	^ aNumber copySignTo: self
]

{ #category : 'arithmetic' }
Number >> copySignTo: aNumber [
	^ self signBit = aNumber signBit ifTrue: [ aNumber ] ifFalse: [ aNumber negated ]
]

{ #category : 'arithmetic' }
Number >> percent [
	^ self / 100
]

{ #category : 'mathematical functions' }
Number >> squared [
	^ self * self
]

{ #category : 'mathematical functions' }
Number >> cubed [
	^ self * self * self
]

{ #category : 'mathematical functions' }
Number >> sqrt [
	^ self asFloat sqrt
]

{ #category : 'mathematical functions' }
Number >> nthRoot: degree [
	^ self asFloat nthRoot: degree
]

{ #category : 'mathematical functions' }
Number >> exp [
	^ self asFloat exp
]

{ #category : 'mathematical functions' }
Number >> ln [
	^ self asFloat ln
]

{ #category : 'mathematical functions' }
Number >> log [
	"In base 10."
	^ self asFloat log
]

{ #category : 'mathematical functions' }
Number >> log2 [
	^ self asFloat log2
]

{ #category : 'mathematical functions' }
Number >> log: base [
	"Bases 2 and 10 have functions of their own, which are exact at the powers of the base."
	base = 10 ifTrue: [ ^ self log ].
	base = 2 ifTrue: [ ^ self log2 ].
	^ self ln / base ln
]

{ #category : 'mathematical functions' }
Number >> floorLog: base [
	"The greatest n for which (base raisedTo: n) <= self."
	| estimate exactBase |
	self > 0 ifFalse: [ ^ DomainError signal: 'only positive numbers have a logarithm' from: 0 ].
	estimate := (self log: base) rounded.
	exactBase := base asExactFraction.
	^ (exactBase raisedToInteger: estimate) > self ifTrue: [ estimate - 1 ] ifFalse: [ estimate ]
]

{ #category : 'mathematical functions' }
Number >> ** exponent [
	^ self raisedTo: exponent
]

{ #category : 'mathematical functions' }
Number >> raisedTo: exponent [
	exponent isInteger ifTrue: [ ^ self raisedToInteger: exponent ].
	exponent isNumber ifFalse: [ ^ exponent adaptToNumber: self andSend: #raisedTo: ].
	exponent isFraction ifTrue: [ ^ self raisedToFraction: exponent ].
	"A program's own kind of number may hold more than a Float can."
	(exponent class isLibraryClass not and: [ self > 0 and: [ self isFinite ] ]) ifTrue: [ ^ (exponent * self ln) exp ].
	^ self asFloat raisedToFloat: exponent asFloat
]

{ #category : 'mathematical functions' }
Number >> raisedToFraction: exponent [
	"Exact when the root is."
	| root |
	root := self nthRoot: exponent denominator.
	(root isFloat and: [ exponent numerator ~= 1 ]) ifFalse: [ ^ root raisedToInteger: exponent numerator ].
	^ (self abs asFloat raisedToFloat: exponent asFloat) * (self sign raisedToInteger: exponent numerator abs)
]

{ #category : 'mathematical functions' }
Number >> raisedToInteger: exponent [
	| product |
	exponent < 0 ifTrue: [ ^ (self raisedToInteger: exponent negated) reciprocal ].
	product := self class one.
	exponent highBit to: 1 by: -1 do: [ :bit |
		product := product * product.
		(exponent bitAt: bit) = 1 ifTrue: [ product := product * self ] ].
	^ product
]

{ #category : 'mathematical functions' }
Number >> interpolateTo: aNumber at: proportion [
	^ (aNumber - self) * proportion + self
]

{ #category : 'trigonometry' }
Number >> sin [
	^ self asFloat sin
]

{ #category : 'trigonometry' }
Number >> cos [
	^ self asFloat cos
]

{ #category : 'trigonometry' }
Number >> tan [
	^ self asFloat tan
]

{ #category : 'trigonometry' }
Number >> arcSin [
	^ self asFloat arcSin
]

{ #category : 'trigonometry' }
Number >> arcCos [
	^ self asFloat arcCos
]

{ #category : 'trigonometry' }
Number >> arcTan [
	^ self asFloat arcTan
]

{ #category : 'trigonometry' }
Number >> arcTan: x [
	"The angle of the point x @ self, between -pi and pi."
	^ self asFloat arcTan: x
]

{ #category : 'trigonometry' }
Number >> sinh [
	^ self asFloat sinh
]

{ #category : 'trigonometry' }
Number >> cosh [
	^ self asFloat cosh
]

{ #category : 'trigonometry' }
Number >> tanh [
	^ self asFloat tanh
]

{ #category : 'trigonometry' }
Number >> arSinh [
	^ self asFloat arSinh
]

{ #category : 'trigonometry' }
Number >> arCosh [
	^ self asFloat arCosh
]

{ #category : 'trigonometry' }
Number >> arTanh [
	^ self asFloat arTanh
]

{ #category : 'trigonometry' }
Number >> degreesToRadians [
	^ self asFloat * (Float pi / 180.0)
]

{ #category : 'trigonometry' }
Number >> radiansToDegrees [
	^ self asFloat / (Float pi / 180.0)
]

{ #category : 'trigonometry' }
Number >> degreeSin [
	"Folding the angle into the first quadrant makes the multiples of 90 degrees exact."
	| angle |
	angle := self \\ 360.
	angle > 180 ifTrue: [ ^ (angle - 180) degreeSin negated ].
	^ (angle min: 180 - angle) degreesToRadians sin
]

{ #category : 'trigonometry' }
Number >> degreeCos [
	^ (self + 90) degreeSin
]

{ #category : 'truncation and round off' }
Number >> truncated [
	"The nearest Integer towards zero."
	^ self quo: 1
]

{ #category : 'truncation and round off' }
Number >> floor [
	| whole |
	whole := self truncated.
	^ self < whole ifTrue: [ whole - 1 ] ifFalse: [ whole ]
]

{ #category : 'truncation and round off' }
Number >> ceiling [
	| whole |
	whole := self truncated.
	^ self > whole ifTrue: [ whole + 1 ] ifFalse: [ whole ]
]

{ #category : 'truncation and round off' }
Number >> rounded [
	"The nearest Integer. Halves go away from zero."
	| whole |
	whole := self truncated.
	^ (self - whole) abs >= 0.5 ifTrue: [ whole + self sign ] ifFalse: [ whole ]
]

{ #category : 'truncation and round off' }
Number >> integerPart [
	^ self truncated
]

{ #category : 'truncation and round off' }
Number >> fractionPart [
	^ self - self integerPart
]

{ #category : 'truncation and round off' }
Number >> round: decimalPlaces [
	^ self roundTo: (10 raisedToInteger: decimalPlaces negated)
]

{ #category : 'truncation and round off' }
Number >> roundTo: quantum [
	^ (self / quantum) rounded * quantum
]

{ #category : 'truncation and round off' }
Number >> roundUpTo: quantum [
	^ (self / quantum) ceiling * quantum
]

{ #category : 'truncation and round off' }
Number >> roundDownTo: quantum [
	^ (self / quantum) floor * quantum
]

{ #category : 'truncation and round off' }
Number >> truncateTo: quantum [
	^ (self quo: quantum) * quantum
]

{ #category : 'truncation and round off' }
Number >> reduce [
	"The nearest Integer if I am close to it, otherwise myself."
	^ (self closeTo: self rounded) ifTrue: [ self rounded ] ifFalse: [ self ]
]

{ #category : 'comparing' }
Number >> closeTo: aNumber [
	"Whether we agree to about four significant digits, or four decimal places if one of us is zero."
	| scale |
	self = aNumber ifTrue: [ ^ true ].
	aNumber isNumber ifFalse: [ ^ false ].
	scale := (self isZero or: [ aNumber isZero ]) ifTrue: [ 1 ] ifFalse: [ self abs max: aNumber abs ].
	^ (self - aNumber) abs / scale < Float defaultComparisonPrecision
]

{ #category : 'comparing' }
Number >> closeTo: aNumber precision: tolerance [
	^ self = aNumber or: [ aNumber isNumber and: [ (self - aNumber) abs <= tolerance ] ]
]

{ #category : 'comparing' }
Number >> isCloseTo: aNumber [
	^ self closeTo: aNumber
]

{ #category : 'comparing' }
Number >> <= aNumber [
	"For a program's own kind of number, which need define only <. Nothing is in order with NaN."
	^ (aNumber isFloat and: [ aNumber isNaN ]) not and: [ super <= aNumber ]
]

{ #category : 'comparing' }
Number >> >= aNumber [
	^ (aNumber isFloat and: [ aNumber isNaN ]) not and: [ super >= aNumber ]
]

{ #category : 'testing' }
Number >> isNumber [
	^ true
]

{ #category : 'testing' }
Number >> isZero [
	^ self = 0
]

{ #category : 'testing' }
Number >> isNotZero [
	^ self isZero not
]

{ #category : 'testing' }
Number >> isNaN [
	^ false
]

{ #category : 'testing' }
Number >> isInfinite [
	^ false
]

{ #category : 'testing' }
Number >> isFinite [
	^ true
]

{ #category : 'testing' }
Number >> negative [
	^ self < 0
]

{ #category : 'testing' }
Number >> positive [
	"Zero counts as positive."
	^ self >= 0
]

{ #category : 'testing' }
Number >> strictlyPositive [
	^ self > 0
]

{ #category : 'testing' }
Number >> even [
	^ self \\ 2 = 0
]

{ #category : 'testing' }
Number >> odd [
	^ self even not
]

{ #category : 'testing' }
Number >> isDivisibleBy: aNumber [
	^ aNumber isZero not and: [ (self \\ aNumber) isZero ]
]

{ #category : 'testing' }
Number >> isSelfEvaluating [
	^ true
]

{ #category : 'testing' }
Number >> isPowerOfTwo [
	| exact |
	exact := self asExactFraction.
	^ exact numerator isPowerOfTwo and: [ exact denominator isPowerOfTwo ]
]

{ #category : 'converting' }
Number >> asNumber [
	^ self
]

{ #category : 'converting' }
Number >> asInteger [
	^ self truncated
]

{ #category : 'converting' }
Number >> asFloat [
	^ self subclassResponsibility
]

{ #category : 'converting' }
Number >> asExactFraction [
	"An Integer or a Fraction that equals me."
	^ self asFraction
]

{ #category : 'converting' }
Number >> asTrueFraction [
	^ self asExactFraction
]

{ #category : 'converting' }
Number >> asScaledDecimal [
	^ self asScaledDecimal: 8
]

{ #category : 'converting' }
Number >> asScaledDecimal: scale [
	^ ScaledDecimal newFromNumber: self scale: scale
]

{ #category : 'converting' }
Number >> asSmallAngleDegrees [
	"The same angle, above -180 and at most 180."
	^ 180 - (180 - self \\ 360)
]

{ #category : 'converting' }
Number >> asSmallPositiveDegrees [
	^ self \\ 360
]

{ #category : 'converting' }
Number >> asSmallerPowerOfTwo [
	"The greatest power of two that is not above me."
	^ 2 raisedToInteger: (self floorLog: 2)
]

{ #category : 'converting' }
Number >> asLargerPowerOfTwo [
	"The least power of two that is not below me."
	| below |
	below := self asSmallerPowerOfTwo.
	^ below = self ifTrue: [ below ] ifFalse: [ below * 2 ]
]

{ #category : 'converting' }
Number >> asPowerOfTwo [
	^ self asSmallerPowerOfTwo
]

{ #category : 'converting' }
Number >> @ y [
	^ Point basicNew setX: self setY: y
]

{ #category : 'converting' }
Number >> asPoint [
	^ self @ self
]

{ #category : 'converting' }
Number >> asFraction [
	^ self asFloat asFraction
]

{ #category : 'coercing' }
Number >> adaptToFloat: aFloat andSend: selector [
	^ aFloat perform: selector with: self asFloat
]

{ #category : 'coercing' }
Number >> adaptToPoint: aPoint andSend: selector [
	^ aPoint perform: selector with: self asPoint
]

{ #category : 'coercing' }
Number >> adaptToCollection: aCollection andSend: selector [
	^ aCollection collect: [ :each | each perform: selector with: self ]
]

{ #category : 'coercing' }
Number >> adaptToString: aString andSend: selector [
	^ aString asNumber perform: selector with: self
]

{ #category : 'coercing' }
Number >> adaptToScaledDecimal: aScaledDecimal andSend: selector [
	^ aScaledDecimal perform: selector with: (self asScaledDecimal: 0)
]

{ #category : 'intervals' }
Number >> to: stop [
	^ Interval from: self to: stop by: 1
]

{ #category : 'intervals' }
Number >> to: stop by: step [
	^ Interval from: self to: stop by: step
]

{ #category : 'intervals' }
Number >> to: stop do: aBlock [
	| each |
	each := self.
	[ each <= stop ] whileTrue: [
		aBlock value: each.
		each := each + 1 ]
]

{ #category : 'intervals' }
Number >> to: stop by: step do: aBlock [
	| each |
	step = 0 ifTrue: [ ^ self error: 'the step must not be zero' ].
	each := self.
	step > 0
		ifTrue: [ [ each <= stop ] whileTrue: [ aBlock value: each. each := each + step ] ]
		ifFalse: [ [ each >= stop ] whileTrue: [ aBlock value: each. each := each + step ] ]
]

{ #category : 'printing' }
Number >> printOn: aStream [
	self printOn: aStream base: 10
]

{ #category : 'printing' }
Number >> printOn: aStream base: base [
	^ self subclassResponsibility
]

{ #category : 'printing' }
Number >> printStringBase: base [
	^ String streamContents: [ :stream | self printOn: stream base: base ]
]

{ #category : 'printing' }
Number >> printString: base [
	^ self printStringBase: base
]

{ #category : 'printing' }
Number >> printOn: aStream showingDecimalPlaces: places [
	aStream nextPutAll: (self printShowingDecimalPlaces: places)
]

{ #category : 'printing' }
Number >> printShowingDecimalPlaces: places [
	"My exact value, rounded to that many places, with halves going away from zero."
	| units digits |
	places <= 0 ifTrue: [ ^ self rounded printString ].
	units := self roundedAfterScalingBy: (10 raisedToInteger: places).
	digits := units abs printPaddedWith: $0 to: places + 1.
	^ (units < 0 ifTrue: [ '-' ] ifFalse: [ '' ]) , (digits allButLast: places) , '.' , (digits last: places)
]

{ #category : 'printing' }
Number >> storeOn: aStream [
	"The space keeps my minus sign apart from a binary selector before it."
	self signBit = 1 ifTrue: [ aStream nextPut: Character space ].
	self storeOn: aStream base: 10
]

{ #category : 'printing' }
Number >> storeOn: aStream base: base [
	self signBit = 1 ifTrue: [ aStream nextPut: $- ].
	base = 10 ifFalse: [ aStream print: base; nextPut: $r ].
	self abs printOn: aStream base: base
]

{ #category : 'printing' }
Number >> storeStringBase: base [
	^ String streamContents: [ :stream | self storeOn: stream base: base ]
]

{ #category : 'private' }
Number >> signalZeroDivide [
	^ ZeroDivide signalWithDividend: self
]

{ #category : 'private' }
Number >> checkRootDegree: degree [
	(degree isInteger and: [ degree > 0 ]) ifFalse: [
		DomainError signal: 'the degree of a root must be a positive integer' from: 1 ].
	(self < 0 and: [ degree even ]) ifTrue: [ DomainError signal: 'a negative number has no even root' from: 0 ]
]

{ #category : 'private' }
Number >> roundedAfterScalingBy: anInteger [
	^ (self asExactFraction * anInteger) rounded
]

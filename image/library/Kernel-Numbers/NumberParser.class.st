"
I read numbers in literal syntax from a string or a positionable stream: -12, 16r1F, 2.5e-3, 3.14s2.
I stop before the first character that is no part of the number. Floats are correctly rounded.
When there is no number I answer the value of my failBlock, or signal an Error if I have none.

A subclass may widen the syntax through #allowPlusSign, #allowPlusSignInExponent and #exponentLetters, or put a number together from the steps under 'for subclasses', which work on my variables as in Pharo. stream and digitCount are there for object graphs that were saved with those names.
"
Class {
	#name : 'NumberParser',
	#superclass : 'Object',
	#instVars : [
		'sourceStream', 'base', 'neg', 'integerPart', 'fractionPart', 'exponent', 'scale', 'nDigits', 'lastNonZero',
		'failBlock', 'stream', 'digitCount'
	],
	#category : 'Kernel-Numbers',
	#package : 'Kernel-Numbers'
}

{ #category : 'instance creation' }
NumberParser class >> on: stringOrStream [
	^ self new on: stringOrStream
]

{ #category : 'parsing' }
NumberParser class >> parse: stringOrStream [
	^ (self on: stringOrStream) nextNumber
]

{ #category : 'parsing' }
NumberParser class >> parse: stringOrStream onError: aBlock [
	^ (self on: stringOrStream) failBlock: aBlock; nextNumber
]

{ #category : 'parsing' }
NumberParser class >> isNumber: stringOrStream [
	"Whether the whole text is one number."
	| parser |
	parser := self on: stringOrStream.
	parser failBlock: [ ^ false ]; nextNumber.
	^ parser atEnd
]

{ #category : 'parsing' }
NumberParser class >> squeezeNumberOutOfString: aString [
	^ self squeezeNumberOutOfString: aString onError: [ self error: 'there is no number in ' , aString printString ]
]

{ #category : 'parsing' }
NumberParser class >> squeezeNumberOutOfString: aString onError: aBlock [
	"The first number anywhere in the string."
	| start |
	start := aString findFirst: [ :each | each between: $0 and: $9 ].
	start = 0 ifTrue: [ ^ aBlock value ].
	(start > 1 and: [ (aString at: start - 1) = $- ]) ifTrue: [ start := start - 1 ].
	^ self parse: (aString allButFirst: start - 1) onError: aBlock
]

{ #category : 'initialization' }
NumberParser >> on: stringOrStream [
	sourceStream := stringOrStream isString ifTrue: [ stringOrStream readStream ] ifFalse: [ stringOrStream ].
	base := 10
]

{ #category : 'accessing' }
NumberParser >> failBlock: aBlock [
	"The block may take the message and the position."
	failBlock := aBlock
]

{ #category : 'testing' }
NumberParser >> atEnd [
	^ sourceStream atEnd
]

{ #category : 'parsing' }
NumberParser >> nextNumber [
	^ self nextNumberExact: false
]

{ #category : 'parsing' }
NumberParser >> nextScaledDecimal [
	^ self nextNumberExact: true
]

{ #category : 'parsing' }
NumberParser >> nextNumberBase: anInteger [
	| negative whole |
	base := anInteger.
	negative := self peekSignIsMinus.
	whole := self nextDigits ifNil: [ ^ self expectedDigit ].
	^ self negate: (self numberAfter: whole exact: false) if: negative
]

{ #category : 'parsing' }
NumberParser >> nextIntegerBase: anInteger [
	^ self nextIntegerBase: anInteger ifFail: [ self expectedDigit ]
]

{ #category : 'parsing' }
NumberParser >> nextUnsignedIntegerBase: anInteger [
	^ self nextUnsignedIntegerBase: anInteger ifFail: [ self expectedDigit ]
]

{ #category : 'parsing' }
NumberParser >> nextInteger [
	"An integer, which may have a radix and an exponent."
	^ self nextIntegerOrNil ifNil: [ self expectedDigit ]
]

{ #category : 'parsing' }
NumberParser >> nextFraction [
	| top |
	top := self nextIntegerOrNil ifNil: [ ^ self expectedDigit ].
	(self accept: $/) ifFalse: [ ^ top ].
	^ top / (self nextIntegerOrNil ifNil: [ ^ self expectedDigit ])
]

{ #category : 'parsing' }
NumberParser >> nextIntegerBase: anInteger ifFail: aBlock [
	| negative |
	base := anInteger.
	negative := self peekSignIsMinus.
	^ self negate: (self nextDigits ifNil: [ ^ aBlock value ]) if: negative
]

{ #category : 'parsing' }
NumberParser >> nextUnsignedIntegerBase: anInteger ifFail: aBlock [
	base := anInteger.
	^ self nextDigits ifNil: [ aBlock value ]
]

{ #category : 'parsing' }
NumberParser >> nextUnsignedIntegerOrNilBase: anInteger [
	^ self nextUnsignedIntegerBase: anInteger ifFail: [ nil ]
]

{ #category : 'private' }
NumberParser >> nextNumberExact: exact [
	^ self
		withSignAndRadixDo: [ :whole | self numberAfter: whole exact: exact ]
		ifNone: [ :negative |
			(exact ifFalse: [ self nextNamedFloat ])
				ifNil: [ self expectedDigit ]
				ifNotNil: [ :float | self negate: float if: negative ] ]
]

{ #category : 'private' }
NumberParser >> nextIntegerOrNil [
	^ self
		withSignAndRadixDo: [ :whole | self scale: whole by: (self checkedPower: (self nextExponent ifNil: [ 0 ])) ]
		ifNone: [ :negative | nil ]
]

{ #category : 'private' }
NumberParser >> withSignAndRadixDo: restBlock ifNone: noneBlock [
	"Read up to the end of the whole part. The sign may stand before the radix or after it."
	| negative whole |
	base := 10.
	negative := self peekSignIsMinus.
	whole := self nextDigits ifNil: [ ^ noneBlock value: negative ].
	((whole between: 2 and: 36) and: [ self accept: $r ]) ifTrue: [
		base := whole.
		(self accept: $-) ifTrue: [ negative := negative not ].
		whole := self nextDigits ifNil: [ ^ noneBlock value: negative ] ].
	^ self negate: (restBlock value: whole) if: negative
]

{ #category : 'private' }
NumberParser >> numberAfter: whole exact: exact [
	| digits places power decimalPlaces |
	digits := whole.
	places := 0.
	(self attempt: [ (self accept: $.) ifTrue: [ self nextDigits ] ]) ifNotNil: [ :decimals |
		places := nDigits.
		digits := (self scale: whole by: places) + decimals ].
	power := self nextExponent ifNil: [
		decimalPlaces := self nextScaleDefault: places.
		0 ].
	(places > 0 and: [ exact not and: [ decimalPlaces isNil ] ]) ifTrue: [
		^ self floatFrom: digits exponent: power - places ].
	power := (self checkedPower: power) - places.
	(exact or: [ decimalPlaces notNil ]) ifFalse: [ ^ self scale: digits by: power ].
	^ (self scale: digits by: power) asScaledDecimal: (self checkedPower: (decimalPlaces ifNil: [ power negated max: 0 ]))
]

{ #category : 'private' }
NumberParser >> nextExponent [
	(sourceStream atEnd not and: [ self exponentLetters includes: sourceStream peek ]) ifFalse: [ ^ nil ].
	^ self attempt: [
		sourceStream next.
		self inDecimal: [
			(self allowPlusSignInExponent and: [ self accept: $+ ]) ifTrue: [ self nextDigits ] ifFalse: [ self nextSignedDigits ] ] ]
]

{ #category : 'private' }
NumberParser >> nextScaleDefault: places [
	"An s that starts a word is not a scale."
	sourceStream peek == $s ifFalse: [ ^ nil ].
	^ self attempt: [
		sourceStream next.
		(self inDecimal: [ self nextDigits ]) ifNil: [
			(sourceStream atEnd or: [ sourceStream peek isLetter not ]) ifTrue: [ places ] ] ]
]

{ #category : 'private' }
NumberParser >> nextNamedFloat [
	(self acceptAll: 'NaN') ifTrue: [ ^ Float nan ].
	^ (self acceptAll: 'Infinity') ifTrue: [ Float infinity ]
]

{ #category : 'private' }
NumberParser >> nextSignedDigits [
	| negative |
	negative := self accept: $-.
	^ self nextDigits ifNotNil: [ :value | self negate: value if: negative ]
]

{ #category : 'private' }
NumberParser >> nextDigits [
	"Answer the value of a run of digits, or nil. Leave its length in nDigits, and in lastNonZero the place of its last
	digit that is not zero. Eleven digits fit in a SmallInteger in any base."
	| value digit |
	value := nDigits := lastNonZero := 0.
	[ (digit := self peekDigit) notNil ] whileTrue: [
		nDigits = 11 ifTrue: [ ^ self nextManyDigitsAfter: value ].
		sourceStream next.
		value := value * base + digit.
		nDigits := nDigits + 1.
		digit = 0 ifFalse: [ lastNonZero := nDigits ] ].
	^ nDigits = 0 ifFalse: [ value ]
]

{ #category : 'private' }
NumberParser >> nextManyDigitsAfter: leading [
	"Converting the rest at once avoids a quadratic number of steps."
	| rest last |
	rest := String streamContents: [ :out | [ self peekDigit notNil ] whileTrue: [ out nextPut: sourceStream next ] ].
	last := rest findLast: [ :each | each ~~ $0 ].
	last = 0 ifFalse: [ lastNonZero := nDigits + last ].
	nDigits := nDigits + rest size.
	^ (self scale: leading by: rest size) + (Integer fromDigits: rest base: base)
]

{ #category : 'private' }
NumberParser >> peekDigit [
	| code value |
	code := (sourceStream peek ifNil: [ ^ nil ]) asInteger.
	value := (code between: 48 and: 57)
		ifTrue: [ code - 48 ]
		ifFalse: [ ((code bitOr: 32) between: 97 and: 122) ifTrue: [ (code bitOr: 32) - 87 ] ifFalse: [ ^ nil ] ].
	^ value < base ifTrue: [ value ]
]

{ #category : 'private' }
NumberParser >> floatFrom: digits exponent: power [
	"What lies far outside the range of Floats is settled without computing the power."
	| bits |
	digits = 0 ifTrue: [ ^ 0.0 ].
	bits := digits highBit + (power * base log2).
	bits > 1100 ifTrue: [ ^ Float infinity ].
	bits < -1100 ifTrue: [ ^ 0.0 ].
	^ power < 0
		ifTrue: [ digits asFloatOver: (base raisedToInteger: power negated) ]
		ifFalse: [ (self scale: digits by: power) asFloat ]
]

{ #category : 'private' }
NumberParser >> scale: anInteger by: power [
	^ (power = 0 or: [ anInteger = 0 ])
		ifTrue: [ anInteger ]
		ifFalse: [ anInteger * (base raisedToInteger: power) ]
]

{ #category : 'private' }
NumberParser >> negate: aNumber if: aBoolean [
	^ aBoolean ifTrue: [ aNumber negated ] ifFalse: [ aNumber ]
]

{ #category : 'private' }
NumberParser >> accept: aCharacter [
	sourceStream peek == aCharacter ifFalse: [ ^ false ].
	sourceStream next.
	^ true
]

{ #category : 'private' }
NumberParser >> acceptAll: aString [
	^ (self attempt: [ (aString allSatisfy: [ :each | self accept: each ]) ifTrue: [ aString ] ]) notNil
]

{ #category : 'private' }
NumberParser >> attempt: aBlock [
	"If the block answers nil, give back what it has read."
	| start |
	start := sourceStream position.
	^ aBlock value ifNil: [
		sourceStream position = start ifFalse: [ sourceStream position: start ].
		nil ]
]

{ #category : 'private' }
NumberParser >> inDecimal: aBlock [
	| outer result |
	outer := base.
	base := 10.
	result := aBlock value.
	base := outer.
	^ result
]

{ #category : 'private' }
NumberParser >> expectedDigit [
	| found |
	failBlock ifNotNil: [ ^ failBlock cull: 'Digit expected' cull: sourceStream position + 1 ].
	found := sourceStream atEnd ifTrue: [ 'the end' ] ifFalse: [ sourceStream peek printString ].
	^ self expected: 'a digit in base ' , base printString , ', but found ' , found
]

{ #category : 'private' }
NumberParser >> checkedPower: power [
	"A few characters must not ask for minutes of arithmetic. The compiler has the same limit."
	^ power abs > 10000
		ifTrue: [ ArithmeticError signal: 'the exponent or scale of an exact number is at most 10000' ]
		ifFalse: [ power ]
]

{ #category : 'syntax' }
NumberParser >> allowPlusSign [
	^ false
]

{ #category : 'syntax' }
NumberParser >> allowPlusSignInExponent [
	^ true
]

{ #category : 'syntax' }
NumberParser >> exponentLetters [
	^ 'edqE'
]

{ #category : 'for subclasses' }
NumberParser >> peekSignIsMinus [
	"Takes a sign, if there is one."
	(self accept: $-) ifTrue: [ ^ true ].
	self allowPlusSign ifTrue: [ self accept: $+ ].
	^ false
]

{ #category : 'for subclasses' }
NumberParser >> readExponent [
	"Whether there is one. It is left in exponent, which is otherwise zero."
	| found |
	found := self nextExponent.
	exponent := found ifNil: [ 0 ].
	^ found notNil
]

{ #category : 'for subclasses' }
NumberParser >> readScale [
	^ self readScaleWithDefaultNumberOfDigits: 0
]

{ #category : 'for subclasses' }
NumberParser >> readScaleWithDefaultNumberOfDigits: places [
	"Whether there is one. It is left in scale."
	^ (scale := self nextScaleDefault: places) notNil
]

{ #category : 'for subclasses' }
NumberParser >> readNamedFloatOrFail [
	^ self negate: (self nextNamedFloat ifNil: [ ^ self expectedDigit ]) if: neg == true
]

{ #category : 'for subclasses' }
NumberParser >> readNumberWithFractionPartNumberOfTrailingZeroInIntegerPart: zeros [
	"The number that starts with neg and integerPart, whose point has just been taken."
	sourceStream skip: -1.
	^ self makeIntegerOrScaledIntegerOrFloat
]

{ #category : 'for subclasses' }
NumberParser >> makeIntegerOrScaledIntegerOrFloat [
	"The number that starts with neg and integerPart."
	^ self negate: (self numberAfter: integerPart exact: false) if: neg
]

{ #category : 'for subclasses' }
NumberParser >> makeIntegerOrScaledInteger [
	^ self makeIntegerOrScaledIntegerOrFloat
]

{ #category : 'for subclasses' }
NumberParser >> makeFloatFromMantissa: digits exponent: power base: radix [
	base := radix.
	^ self floatFrom: digits exponent: power
]

{ #category : 'for subclasses' }
NumberParser >> makeScaledDecimalWithNumberOfNonZeroFractionDigits: significant andNumberOfTrailingZeroInFractionPart: zeros [
	"The number that neg, integerPart, fractionPart and scale describe."
	| places |
	places := significant + zeros.
	^ (self negate: integerPart + (self scale: fractionPart by: places negated) if: neg)
		asScaledDecimal: (self checkedPower: (scale = 0 ifTrue: [ places ] ifFalse: [ scale ]))
]

{ #category : 'for subclasses' }
NumberParser >> expected: what [
	| message |
	message := 'Reading a number failed: expected ' , what.
	^ failBlock ifNil: [ self error: message ] ifNotNil: [ failBlock cull: message cull: sourceStream position + 1 ]
]

{ #category : 'object graphs' }
NumberParser >> postMaterialize [
	sourceStream ifNil: [
		sourceStream := stream.
		nDigits := digitCount ]
]

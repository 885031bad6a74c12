"
I am an exact ratio that prints with a fixed number of decimal places, as in 3.14s2.
The scale governs printing alone: no operation rounds my value.
"
Class {
	#name : 'ScaledDecimal',
	#superclass : 'Fraction',
	#instVars : [ 'scale' ],
	#category : 'Kernel-Numbers',
	#package : 'Kernel-Numbers'
}

{ #category : 'instance creation' }
ScaledDecimal class >> newFromNumber: aNumber scale: places [
	| exact |
	(places isInteger and: [ places >= 0 ]) ifFalse: [
		^ DomainError signal: 'a scale is an integer that is not negative' from: 0 ].
	exact := aNumber asExactFraction.
	^ (self basicNew setNumerator: exact numerator denominator: exact denominator) setScale: places
]

{ #category : 'instance creation' }
ScaledDecimal class >> readFrom: stringOrStream [
	"The s may be left out, and no Float is made on the way."
	^ (NumberParser on: stringOrStream) nextScaledDecimal
]

{ #category : 'constants' }
ScaledDecimal class >> one [
	^ 1 asScaledDecimal
]

{ #category : 'constants' }
ScaledDecimal class >> zero [
	^ 0 asScaledDecimal
]

{ #category : 'accessing' }
ScaledDecimal >> scale [
	^ scale
]

{ #category : 'arithmetic' }
ScaledDecimal >> + aNumber [
	aNumber isScaledDecimal ifFalse: [ ^ aNumber adaptToScaledDecimal: self andSend: #+ ].
	^ self asFraction + aNumber asFraction asScaledDecimal: (scale max: aNumber scale)
]

{ #category : 'arithmetic' }
ScaledDecimal >> - aNumber [
	aNumber isScaledDecimal ifFalse: [ ^ aNumber adaptToScaledDecimal: self andSend: #- ].
	^ self asFraction - aNumber asFraction asScaledDecimal: (scale max: aNumber scale)
]

{ #category : 'arithmetic' }
ScaledDecimal >> * aNumber [
	aNumber isScaledDecimal ifFalse: [ ^ aNumber adaptToScaledDecimal: self andSend: #* ].
	^ self asFraction * aNumber asFraction asScaledDecimal: scale + aNumber scale
]

{ #category : 'arithmetic' }
ScaledDecimal >> / aNumber [
	aNumber isScaledDecimal ifFalse: [ ^ aNumber adaptToScaledDecimal: self andSend: #/ ].
	^ self asFraction / aNumber asFraction asScaledDecimal: (scale max: aNumber scale)
]

{ #category : 'arithmetic' }
ScaledDecimal >> negated [
	^ self atMyScale: self asFraction negated
]

{ #category : 'mathematical functions' }
ScaledDecimal >> raisedToInteger: exponent [
	^ self atMyScale: (self asFraction raisedToInteger: exponent)
]

{ #category : 'mathematical functions' }
ScaledDecimal >> nthRoot: degree [
	^ self atMyScale: (self asFraction nthRoot: degree)
]

{ #category : 'truncation and round off' }
ScaledDecimal >> round: decimalPlaces [
	^ self atMyScale: (self asFraction round: decimalPlaces)
]

{ #category : 'truncation and round off' }
ScaledDecimal >> integerPart [
	^ self atMyScale: self truncated
]

{ #category : 'testing' }
ScaledDecimal >> isFraction [
	^ false
]

{ #category : 'testing' }
ScaledDecimal >> isScaledDecimal [
	^ true
]

{ #category : 'testing' }
ScaledDecimal >> isLiteral [
	"Whether my printed form loses nothing."
	^ (10 raisedToInteger: scale) \\ denominator = 0
]

{ #category : 'testing' }
ScaledDecimal >> isSelfEvaluating [
	^ self isLiteral
]

{ #category : 'testing' }
ScaledDecimal >> literalEqual: anObject [
	^ anObject isScaledDecimal and: [ self = anObject and: [ scale = anObject scale ] ]
]

{ #category : 'converting' }
ScaledDecimal >> asFraction [
	^ Fraction lowestTerms: numerator over: denominator
]

{ #category : 'converting' }
ScaledDecimal >> asScaledDecimal [
	^ self
]

{ #category : 'coercing' }
ScaledDecimal >> adaptToInteger: anInteger andSend: selector [
	^ self adaptToFraction: anInteger andSend: selector
]

{ #category : 'coercing' }
ScaledDecimal >> adaptToFraction: aFraction andSend: selector [
	^ (aFraction asScaledDecimal: 0) perform: selector with: self
]

{ #category : 'coercing' }
ScaledDecimal >> adaptToFraction: aFraction andCompare: selector [
	^ aFraction perform: selector with: self asFraction
]

{ #category : 'printing' }
ScaledDecimal >> printOn: aStream [
	aStream nextPutAll: (self printShowingDecimalPlaces: scale); nextPut: $s; print: scale
]

{ #category : 'printing' }
ScaledDecimal >> printOn: aStream base: base [
	base = 10 ifTrue: [ self printOn: aStream ] ifFalse: [ self asFraction printOn: aStream base: base ]
]

{ #category : 'printing' }
ScaledDecimal >> storeOn: aStream [
	self isLiteral ifFalse: [
		^ aStream nextPut: $(; print: numerator; nextPut: $/; print: (self atMyScale: denominator); nextPut: $) ].
	self negative ifTrue: [ aStream nextPut: Character space ].
	self printOn: aStream
]

{ #category : 'private' }
ScaledDecimal >> setScale: places [
	scale := places
]

{ #category : 'private' }
ScaledDecimal >> atMyScale: aNumber [
	^ aNumber isFloat ifTrue: [ aNumber ] ifFalse: [ aNumber asScaledDecimal: scale ]
]

{ #category : 'initialization' }
ScaledDecimal >> setNumerator: top denominator: bottom scale: places [
	numerator := top.
	denominator := bottom.
	scale := places
]

"
I am an exact ratio of two integers. My denominator is positive. Arithmetic answers lowest terms, and an
Integer when the denominator would be 1; only numerator:denominator: makes an unreduced instance.
"
Class {
	#name : 'Fraction',
	#superclass : 'Number',
	#instVars : [ 'numerator', 'denominator' ],
	#category : 'Kernel-Numbers',
	#package : 'Kernel-Numbers'
}

{ #category : 'instance creation' }
Fraction class >> numerator: top denominator: bottom [
	"Only subclasses put other things than integers over one another."
	bottom == 0 ifTrue: [ ^ top signalZeroDivide ].
	(self == Fraction and: [ (top isInteger and: [ bottom isInteger ]) not ])
		ifTrue: [ ^ self numerator: (self wholeNumberFor: top) denominator: (self wholeNumberFor: bottom) ].
	^ (bottom isInteger and: [ bottom < 0 ])
		ifTrue: [ self basicNew setNumerator: top negated denominator: bottom negated ]
		ifFalse: [ self basicNew setNumerator: top denominator: bottom ]
]

{ #category : 'instance creation' }
Fraction class >> reducing: top over: bottom [
	"The quotient of two integers, in lowest terms."
	| common |
	bottom = 0 ifTrue: [ ^ top signalZeroDivide ].
	common := top gcd: bottom.
	bottom < 0 ifTrue: [ common := common negated ].
	^ self lowestTerms: (top quo: common) over: (bottom quo: common)
]

{ #category : 'instance creation' }
Fraction class >> readFrom: stringOrStream [
	^ (NumberParser on: stringOrStream) nextFraction
]

{ #category : 'private' }
Fraction class >> lowestTerms: top over: bottom [
	"The integers have no common factor, and the second is positive."
	^ bottom = 1 ifTrue: [ top ] ifFalse: [ Fraction basicNew setNumerator: top denominator: bottom ]
]

{ #category : 'private' }
Fraction class >> wholeNumberFor: aNumber [
	| whole |
	whole := aNumber asInteger.
	^ whole isInteger ifTrue: [ whole ] ifFalse: [ DomainError signal: 'a Fraction is made of integers' ]
]

{ #category : 'accessing' }
Fraction >> numerator [
	^ numerator
]

{ #category : 'accessing' }
Fraction >> denominator [
	^ denominator
]

{ #category : 'arithmetic' }
Fraction >> + aNumber [
	(self isRatio: aNumber) ifFalse: [ ^ aNumber adaptToFraction: self andSend: #+ ].
	^ self plus: aNumber numerator over: aNumber denominator
]

{ #category : 'arithmetic' }
Fraction >> - aNumber [
	(self isRatio: aNumber) ifFalse: [ ^ aNumber adaptToFraction: self andSend: #- ].
	^ self plus: aNumber numerator negated over: aNumber denominator
]

{ #category : 'arithmetic' }
Fraction >> * aNumber [
	(self isRatio: aNumber) ifFalse: [ ^ aNumber adaptToFraction: self andSend: #* ].
	^ Fraction reducing: numerator * aNumber numerator over: denominator * aNumber denominator
]

{ #category : 'arithmetic' }
Fraction >> / aNumber [
	(self isRatio: aNumber) ifFalse: [ ^ aNumber adaptToFraction: self andSend: #/ ].
	aNumber numerator = 0 ifTrue: [ ^ self signalZeroDivide ].
	^ Fraction reducing: numerator * aNumber denominator over: denominator * aNumber numerator
]

{ #category : 'arithmetic' }
Fraction >> negated [
	^ Fraction basicNew setNumerator: numerator negated denominator: denominator
]

{ #category : 'arithmetic' }
Fraction >> sign [
	^ numerator sign
]

{ #category : 'arithmetic' }
Fraction >> reduced [
	^ Fraction reducing: numerator over: denominator
]

{ #category : 'comparing' }
Fraction >> < aNumber [
	(self isRatio: aNumber) ifFalse: [ ^ aNumber adaptToFraction: self andCompare: #< ].
	^ (self excessOver: aNumber) < 0
]

{ #category : 'comparing' }
Fraction >> > aNumber [
	(self isRatio: aNumber) ifFalse: [ ^ aNumber adaptToFraction: self andCompare: #> ].
	^ (self excessOver: aNumber) > 0
]

{ #category : 'comparing' }
Fraction >> <= aNumber [
	(self isRatio: aNumber) ifFalse: [ ^ aNumber adaptToFraction: self andCompare: #<= ].
	^ (self excessOver: aNumber) <= 0
]

{ #category : 'comparing' }
Fraction >> >= aNumber [
	(self isRatio: aNumber) ifFalse: [ ^ aNumber adaptToFraction: self andCompare: #>= ].
	^ (self excessOver: aNumber) >= 0
]

{ #category : 'comparing' }
Fraction >> = anObject [
	(self isRatio: anObject) ifTrue: [ ^ (self excessOver: anObject) = 0 ].
	^ anObject isNumber and: [ anObject adaptToFraction: self andCompare: #= ]
]

{ #category : 'comparing' }
Fraction >> hash [
	"That of the Integer or Float that equals me, if there is one."
	| lowest |
	lowest := self reduced.
	lowest isInteger ifTrue: [ ^ lowest hash ].
	(lowest denominator isPowerOfTwo and: [ lowest asFloat = lowest ]) ifTrue: [ ^ lowest asFloat hash ].
	^ (lowest numerator hashMultiply * 31 + lowest denominator hash) hashMultiply
]

{ #category : 'mathematical functions' }
Fraction >> raisedToInteger: exponent [
	| lowest |
	exponent < 0 ifTrue: [ ^ self reciprocal raisedToInteger: exponent negated ].
	lowest := self reduced.
	^ Fraction
		lowestTerms: (lowest numerator raisedToInteger: exponent)
		over: (lowest denominator raisedToInteger: exponent)
]

{ #category : 'mathematical functions' }
Fraction >> sqrt [
	^ self nthRoot: 2
]

{ #category : 'mathematical functions' }
Fraction >> nthRoot: degree [
	"Exact if both of my parts have exact roots."
	| top bottom |
	top := numerator nthRoot: degree.
	bottom := denominator nthRoot: degree.
	(top isInteger and: [ bottom isInteger ]) ifTrue: [ ^ top / bottom ].
	^ self isInFloatRange ifTrue: [ self asFloat nthRoot: degree ] ifFalse: [ (self abs ln / degree) exp * self sign ]
]

{ #category : 'mathematical functions' }
Fraction >> ln [
	^ self logarithmUsing: #ln
]

{ #category : 'mathematical functions' }
Fraction >> log [
	^ self logarithmUsing: #log
]

{ #category : 'mathematical functions' }
Fraction >> log2 [
	^ self logarithmUsing: #log2
]

{ #category : 'testing' }
Fraction >> isFraction [
	^ true
]

{ #category : 'testing' }
Fraction >> isPowerOfTwo [
	^ (numerator * denominator) isPowerOfTwo
]

{ #category : 'testing' }
Fraction >> negative [
	^ numerator < 0
]

{ #category : 'truncation and round off' }
Fraction >> truncated [
	^ numerator quo: denominator
]

{ #category : 'truncation and round off' }
Fraction >> rounded [
	^ numerator * 2 + (denominator * numerator sign) quo: denominator * 2
]

{ #category : 'converting' }
Fraction >> asFloat [
	^ numerator asFloatOver: denominator
]

{ #category : 'converting' }
Fraction >> asFraction [
	^ self
]

{ #category : 'converting' }
Fraction >> asScaledDecimal [
	"With as many places as my decimal expansion has, or eight if it never ends."
	| twos rest fives |
	twos := denominator lowBit - 1.
	rest := denominator >> twos.
	fives := rest floorLog: 5.
	^ self asScaledDecimal: ((5 raisedToInteger: fives) = rest ifTrue: [ twos max: fives ] ifFalse: [ 8 ])
]

{ #category : 'coercing' }
Fraction >> adaptToInteger: anInteger andSend: selector [
	^ (Fraction numerator: anInteger denominator: 1) perform: selector with: self
]

{ #category : 'coercing' }
Fraction >> adaptToFloat: aFloat andCompare: selector [
	^ aFloat compareExactly: selector with: self
]

{ #category : 'printing' }
Fraction >> printOn: aStream base: base [
	aStream nextPut: $(; nextPutAll: (numerator printStringBase: base).
	aStream nextPut: $/; nextPutAll: (denominator printStringBase: base); nextPut: $)
]

{ #category : 'printing' }
Fraction >> storeOn: aStream [
	self storeOn: aStream base: 10
]

{ #category : 'printing' }
Fraction >> storeOn: aStream base: base [
	aStream nextPut: $(; nextPutAll: (numerator storeStringBase: base).
	aStream nextPut: $/; nextPutAll: (denominator storeStringBase: base); nextPut: $)
]

{ #category : 'private' }
Fraction >> setNumerator: top denominator: bottom [
	numerator := top.
	denominator := bottom
]

{ #category : 'private' }
Fraction >> isRatio: anObject [
	^ anObject isInteger or: [ anObject isFraction ]
]

{ #category : 'private' }
Fraction >> excessOver: aRatio [
	"An integer with the sign of self - aRatio."
	^ numerator * aRatio denominator - (aRatio numerator * denominator)
]

{ #category : 'private' }
Fraction >> plus: top over: bottom [
	"Adding over the least common denominator keeps the integers short."
	| common |
	common := denominator gcd: bottom.
	^ Fraction
		reducing: numerator * (bottom quo: common) + (top * (denominator quo: common))
		over: (denominator quo: common) * bottom
]

{ #category : 'private' }
Fraction >> isInFloatRange [
	^ (numerator highBitOfMagnitude - denominator highBit) abs < 1000
]

{ #category : 'private' }
Fraction >> logarithmUsing: selector [
	(numerator > 0 and: [ self isInFloatRange ]) ifTrue: [ ^ self asFloat performOwn: selector ].
	^ (numerator performOwn: selector) - (denominator performOwn: selector)
]

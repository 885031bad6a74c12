"
Widens the syntax through the hooks, and reads a number that starts with its point by the steps for subclasses.
"
Class {
	#name : 'LenientNumberParser',
	#superclass : 'NumberParser',
	#category : 'Kernel-Numbers-Tests',
	#package : 'Kernel-Numbers-Tests'
}

{ #category : 'syntax' }
LenientNumberParser >> allowPlusSign [
	^ true
]

{ #category : 'syntax' }
LenientNumberParser >> allowPlusSignInExponent [
	^ false
]

{ #category : 'syntax' }
LenientNumberParser >> exponentLetters [
	^ 'x'
]

{ #category : 'parsing' }
LenientNumberParser >> nextBareFraction [
	| significant zeros |
	neg := self peekSignIsMinus.
	(sourceStream peekFor: $.) ifFalse: [ ^ self expected: 'a point' ].
	integerPart := 0.
	fractionPart := self nextUnsignedIntegerBase: 10.
	significant := lastNonZero.
	zeros := nDigits - lastNonZero.
	self readScale ifTrue: [ ^ self makeScaledDecimalWithNumberOfNonZeroFractionDigits: significant andNumberOfTrailingZeroInFractionPart: zeros ].
	self readExponent.
	^ self makeFloatFromMantissa: fractionPart // (10 ** zeros) exponent: exponent - significant base: 10
]

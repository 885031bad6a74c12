"
A fraction that refuses to be truncated, as one with a unit for its denominator might.
"
Class {
	#name : 'UntruncatedFraction',
	#superclass : 'Fraction',
	#category : 'Kernel-Numbers-Tests',
	#package : 'Kernel-Numbers-Tests'
}

{ #category : 'truncation' }
UntruncatedFraction >> truncated [
	^ DomainError signal: 'no whole part'
]

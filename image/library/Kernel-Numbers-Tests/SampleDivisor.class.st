"
Three, but no Number. It knows how to be a divisor and a factor, and nothing of remainders.
"
Class {
	#name : 'SampleDivisor',
	#superclass : 'Object',
	#category : 'Kernel-Numbers-Tests',
	#package : 'Kernel-Numbers-Tests'
}

{ #category : 'converting' }
SampleDivisor >> adaptToNumber: aNumber andSend: selector [
	(#( #/ #// #quo: #* ) includes: selector) ifFalse: [ ^ self error: 'unexpected ' , selector ].
	^ aNumber perform: selector with: 3
]

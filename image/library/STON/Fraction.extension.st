Extension { #name : 'Fraction' }

{ #category : '*STON' }
Fraction >> stonOn: writer [
	writer writeFraction: self
]

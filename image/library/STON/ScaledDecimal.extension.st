Extension { #name : 'ScaledDecimal' }

{ #category : '*STON' }
ScaledDecimal >> stonOn: writer [
	writer writeFraction: self
]

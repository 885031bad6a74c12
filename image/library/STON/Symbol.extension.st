Extension { #name : 'Symbol' }

{ #category : '*STON' }
Symbol >> stonOn: writer [
	writer writeSymbol: self
]

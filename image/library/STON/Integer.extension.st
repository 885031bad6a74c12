Extension { #name : 'Integer' }

{ #category : '*STON' }
Integer >> stonOn: writer [
	writer writeInteger: self
]

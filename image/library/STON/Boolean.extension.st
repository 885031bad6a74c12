Extension { #name : 'Boolean' }

{ #category : '*STON' }
Boolean >> stonOn: writer [
	writer writeBoolean: self
]

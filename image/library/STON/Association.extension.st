Extension { #name : 'Association' }

{ #category : '*STON' }
Association >> stonOn: writer [
	writer writeAssociation: self
]

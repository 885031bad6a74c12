Extension { #name : 'UndefinedObject' }

{ #category : '*STON' }
UndefinedObject >> stonOn: writer [
	writer writeNull
]

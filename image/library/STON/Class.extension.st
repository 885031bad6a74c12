Extension { #name : 'Class' }

{ #category : '*STON' }
Class >> stonOn: writer [
	writer writeObject: self named: #Class listSingleton: self name
]

{ #category : '*STON' }
Class class >> fromSton: reader [
	^ Smalltalk at: reader parseListSingleton asSymbol
]

Extension { #name : 'String' }

{ #category : '*STON' }
String >> stonOn: writer [
	writer writeString: self
]

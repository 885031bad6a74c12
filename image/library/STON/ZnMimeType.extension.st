Extension { #name : 'ZnMimeType' }

{ #category : '*STON' }
ZnMimeType class >> stonName [
	^ #MimeType
]

{ #category : '*STON' }
ZnMimeType class >> fromSton: reader [
	^ self fromString: reader parseListSingleton
]

{ #category : '*STON' }
ZnMimeType >> stonOn: writer [
	writer writeObject: self listSingleton: self printString
]

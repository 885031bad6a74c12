Extension { #name : 'ByteArray' }

{ #category : '*STON' }
ByteArray class >> fromSton: reader [
	^ self withAll: (ByteArray readHexFrom: reader parseListSingleton)
]

{ #category : '*STON' }
ByteArray >> stonOn: writer [
	writer writeObject: self listSingleton: self hex
]

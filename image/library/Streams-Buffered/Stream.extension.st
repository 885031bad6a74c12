Extension { #name : 'Stream' }

{ #category : '*Streams-Buffered' }
Stream >> nextBytesPutAll: aCollection [
	"Writes the bytes of an object that consists of bytes."
	self nextPutAll: aCollection asByteArray
]

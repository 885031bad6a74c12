Extension { #name : 'Stream' }

{ #category : '*Streams-Buffered' }
Stream >> nextBytesPutAll: anObject [
	"Writes the bytes of an object that consists of bytes."
	self nextPutAll: (anObject isCollection
		ifTrue: [ anObject asByteArray ]
		ifFalse: [ (1 to: anObject basicSize) collect: [ :index | anObject basicAt: index ] as: ByteArray ])
]

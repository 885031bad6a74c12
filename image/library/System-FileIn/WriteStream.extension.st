Extension { #name : 'WriteStream' }

{ #category : '*System-FileIn' }
WriteStream >> nextChunkPut: aString [
	self nextPutAll: (aString asString copyReplaceAll: '!' with: '!!'); nextPut: $!
]

Extension { #name : 'PositionableStream' }

{ #category : '*System-FileIn' }
PositionableStream >> nextChunk [
	"The text from the next character that is no separator up to a single !. A doubled one stands for itself."
	self skipSeparators.
	^ String streamContents: [ :chunk |
		[ chunk nextPutAll: (self upTo: $!). self peekFor: $! ] whileTrue: [ chunk nextPut: $! ] ]
]

Extension { #name : 'ChannelHandle' }

{ #category : '*System-Foreign' }
ChannelHandle >> pointerAt: index [
	"Pharo's handle is a record with the file's FILE * at byte 9, which programs take for fileno, fsync and fcntl.
	The file is flushed first, and the pointer is good until it is closed."
	| address |
	index = 9 ifFalse: [ ^ self error: 'The handle of a file has a pointer only at 9' ].
	address := Channel cStreamOf: self.
	address < 0 ifTrue: [ ^ (FileException for: 'a file' code: address) signal ].
	^ ExternalAddress fromAddress: address
]

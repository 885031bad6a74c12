"
The end of a pipe that is written: text as UTF-8, and bytes as they are. It holds nothing back, and waits while the pipe is full.
"
Class {
	#name : 'PipeWriter',
	#superclass : 'PipeEnd',
	#category : 'System-Subprocesses',
	#package : 'System-Subprocesses'
}

{ #category : 'writing' }
PipeWriter >> nextPut: characterOrByte [
	self nextPutAll: (characterOrByte isCharacter ifTrue: [ characterOrByte asString ] ifFalse: [ ByteArray with: characterOrByte ]).
	^ characterOrByte
]

{ #category : 'writing' }
PipeWriter >> nextPutAll: textOrBytes [
	| bytes sent |
	bytes := textOrBytes isString ifTrue: [ textOrBytes utf8Encoded ] ifFalse: [ textOrBytes asByteArray ].
	sent := 0.
	group await: { handle } until: [ (sent := sent + (self check: (Channel writeNow: handle bytes: bytes after: sent))) = bytes size ].
	^ textOrBytes
]

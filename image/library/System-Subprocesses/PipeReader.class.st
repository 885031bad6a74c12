"
The end of a pipe that is read, as UTF-8 text or, after #binary, as bytes. Unless it is blocking, it answers only what has arrived.
received has the bytes that have left the pipe. Any process may add to it, under lock. ready is a stream on the elements that were made of earlier ones.
"
Class {
	#name : 'PipeReader',
	#superclass : 'PipeEnd',
	#instVars : [
		'lock',
		'received',
		'ready',
		'hasEnded',
		'isBlocking',
		'isBinary'
	],
	#category : 'System-Subprocesses',
	#package : 'System-Subprocesses'
}

{ #category : 'initialization' }
PipeReader >> initialize [
	lock := Mutex new.
	received := ByteArray new writeStream.
	ready := '' readStream.
	hasEnded := isBlocking := isBinary := false
]

{ #category : 'initialization' }
PipeReader >> beBlocking [
	isBlocking := true
]

{ #category : 'initialization' }
PipeReader >> binary [
	"Send this before reading."
	isBinary := true.
	ready := ready upToEnd utf8Encoded readStream
]

{ #category : 'testing' }
PipeReader >> isBinary [
	^ isBinary
]

{ #category : 'testing' }
PipeReader >> hasEnded [
	^ hasEnded
]

{ #category : 'testing' }
PipeReader >> atEnd [
	"Does not wait, so it is false while more may come."
	^ self hasReady not and: [ hasEnded and: [ self hasReady not ] ]
]

{ #category : 'testing' }
PipeReader >> atEndOfFile [
	^ self atEnd
]

{ #category : 'reading' }
PipeReader >> next [
	^ self canRead ifTrue: [ ready next ]
]

{ #category : 'reading' }
PipeReader >> peek [
	^ self canRead ifTrue: [ ready peek ]
]

{ #category : 'reading' }
PipeReader >> next: count [
	^ self gather: [ :out | [ out position < count and: [ self canRead ] ] whileTrue: [ out nextPutAll: (ready next: count - out position) ] ]
]

{ #category : 'reading' }
PipeReader >> upToEnd [
	isBlocking ifTrue: [ ^ self upToEndOfFile ].
	^ self gather: [ :out | 2 timesRepeat: [ self hasReady ifTrue: [ out nextPutAll: ready upToEnd ] ] ]
]

{ #category : 'reading' }
PipeReader >> upToEndOfFile [
	"Waits until every writer has closed the pipe."
	^ self gather: [ :out | [ self awaitReady ] whileTrue: [ out nextPutAll: ready upToEnd ] ]
]

{ #category : 'reading' }
PipeReader >> contents [
	^ self upToEndOfFile
]

{ #category : 'reading' }
PipeReader >> nextLine [
	"Waits for a whole line, and answers it without its LF or CRLF. nil at the end."
	| line |
	self awaitReady ifFalse: [ ^ nil ].
	line := self upTo: (self elementFor: Character lf).
	^ (line notEmpty and: [ line last = (self elementFor: Character cr) ]) ifTrue: [ line allButLast ] ifFalse: [ line ]
]

{ #category : 'reading' }
PipeReader >> upTo: anObject [
	"Waits for anObject, or for the end."
	^ self gather: [ :out | [ self awaitReady and: [ (ready peekFor: anObject) not ] ] whileTrue: [ out nextPut: ready next ] ]
]

{ #category : 'reading' }
PipeReader >> linesDo: aBlock [
	| line |
	[ (line := self nextLine) isNil ] whileFalse: [ aBlock value: line ]
]

{ #category : 'reading' }
PipeReader >> do: aBlock [
	[ self awaitReady ] whileTrue: [ aBlock value: ready next ]
]

{ #category : 'receiving' }
PipeReader >> receive [
	"Moves what the pipe holds into memory."
	lock critical: [
		hasEnded ifFalse: [
			(self check: (Channel readNow: handle)) ifNotNil: [ :bytes |
				received nextPutAll: bytes.
				hasEnded := bytes isEmpty ] ] ]
]

{ #category : 'closing' }
PipeReader >> close [
	lock critical: [ hasEnded := true. super close ]
]

{ #category : 'private' }
PipeReader >> gather: aBlock [
	^ (isBinary ifTrue: [ ByteArray ] ifFalse: [ String ]) streamContents: aBlock
]

{ #category : 'private' }
PipeReader >> elementFor: aCharacter [
	^ isBinary ifTrue: [ aCharacter codePoint ] ifFalse: [ aCharacter ]
]

{ #category : 'private' }
PipeReader >> canRead [
	^ isBlocking ifTrue: [ self awaitReady ] ifFalse: [ self hasReady ]
]

{ #category : 'private' }
PipeReader >> awaitReady [
	"False at the end."
	ready atEnd ifTrue: [ group await: { handle } until: [ self hasReady or: [ hasEnded ] ] ].
	^ self hasReady
]

{ #category : 'private' }
PipeReader >> hasReady [
	ready atEnd ifFalse: [ ^ true ].
	self closed ifTrue: [ FileException signal: 'The pipe is closed' ].
	lock critical: [ ready := self receive; takeReceived ].
	^ ready atEnd not
]

{ #category : 'private' }
PipeReader >> takeReceived [
	"A stream on what has been received. The start of a character stays until its rest has come."
	| bytes count |
	bytes := received contents.
	count := (isBinary or: [ hasEnded ]) ifTrue: [ bytes size ] ifFalse: [ self sizeOfWholeCharactersIn: bytes ].
	received := ByteArray new writeStream nextPutAll: (bytes allButFirst: count); yourself.
	^ (isBinary ifTrue: [ bytes ] ifFalse: [ ZnUTF8Encoder new beLenient decodeBytes: (bytes first: count) ]) readStream
]

{ #category : 'private' }
PipeReader >> sizeOfWholeCharactersIn: bytes [
	#( 16rC0 16rE0 16rF0 ) withIndexDo: [ :leastLead :fromEnd |
		| byte |
		byte := bytes at: bytes size + 1 - fromEnd ifAbsent: [ 0 ].
		byte >= leastLead ifTrue: [ ^ bytes size - fromEnd ].
		(byte between: 16r80 and: 16rBF) ifFalse: [ ^ bytes size ] ].
	^ bytes size
]

"
Writes raw DEFLATE data (RFC 1951) to a stream, or to a new one on a collection. I take bytes, and characters below 256. The data is whole only after finish or close.
collection gathers what is yet to be compressed, and window is the end of what has been, for matches to refer to.
"
Class {
	#name : 'DeflateStream',
	#superclass : 'WriteStream',
	#instVars : [
		'target',
		'level',
		'window',
		'crc',
		'bytesWritten',
		'isFinished'
	],
	#category : 'Compression',
	#package : 'Compression'
}

{ #category : 'initialization' }
DeflateStream >> on: aStreamOrCollection [
	super on: (ByteArray new: 1024).
	target := aStreamOrCollection isCollection ifTrue: [ WriteStream on: aStreamOrCollection ] ifFalse: [ aStreamOrCollection ].
	level := 6.
	bytesWritten := crc := 0.
	isFinished := false
]

{ #category : 'accessing' }
DeflateStream >> encodedStream [
	^ target
]

{ #category : 'accessing' }
DeflateStream >> level: anInteger [
	"From 0, which only stores, to 9, which is slowest."
	(anInteger isInteger and: [ anInteger between: 0 and: 9 ]) ifFalse: [ ^ self error: 'A level is from 0 to 9' ].
	level := anInteger
]

{ #category : 'accessing' }
DeflateStream >> crc [
	"Of what has been compressed so far."
	^ crc
]

{ #category : 'accessing' }
DeflateStream >> position [
	^ bytesWritten + position
]

{ #category : 'accessing' }
DeflateStream >> position: anInteger [
	^ self shouldNotImplement
]

{ #category : 'accessing' }
DeflateStream >> contents [
	self finish.
	^ target contents
]

{ #category : 'writing' }
DeflateStream >> nextPut: aByteOrCharacter [
	self makeRoom.
	super nextPut: (self byteOf: aByteOrCharacter).
	^ aByteOrCharacter
]

{ #category : 'writing' }
DeflateStream >> nextPutAll: aCollection [
	aCollection isSequenceable ifFalse: [ ^ super nextPutAll: aCollection ].
	^ self next: aCollection size putAll: aCollection startingAt: 1
]

{ #category : 'writing' }
DeflateStream >> next: count putAll: aSequence startingAt: start [
	| from |
	from := start.
	[ from < (start + count) ] whileTrue: [
		| part |
		self makeRoom.
		part := aSequence copyFrom: from to: (from + self pieceSize min: start + count) - 1.
		super next: part size putAll: (self bytesOf: part) startingAt: 1.
		from := from + part size ].
	^ aSequence
]

{ #category : 'writing' }
DeflateStream >> flush [
	"Lets a reader have all that has been written."
	(isFinished or: [ position = 0 ]) ifFalse: [ self compressAsLast: false ].
	target flush
]

{ #category : 'closing' }
DeflateStream >> finish [
	"Ends the data, and leaves the target open."
	isFinished ifTrue: [ ^ self ].
	self compressAsLast: true; writeFooter.
	isFinished := true
]

{ #category : 'closing' }
DeflateStream >> close [
	self finish.
	target close
]

{ #category : 'closing' }
DeflateStream >> closed [
	^ isFinished
]

{ #category : 'container' }
DeflateStream >> writeHeader [
]

{ #category : 'container' }
DeflateStream >> writeFooter [
]

{ #category : 'container' }
DeflateStream >> updateCrcWith: bytes [
	crc := CRC continue: crc with: bytes
]

{ #category : 'container' }
DeflateStream >> emit: bytes [
	target nextPutAll: (((target isKindOf: WriteStream) and: [ target originalContents isString ]) ifTrue: [ bytes asString ] ifFalse: [ bytes ])
]

{ #category : 'private' }
DeflateStream >> pieceSize [
	"The primitive takes up to twice this."
	^ 131072
]

{ #category : 'private' }
DeflateStream >> bytesOf: aSequence [
	aSequence class == ByteArray ifTrue: [ ^ aSequence ].
	aSequence class == ByteString ifTrue: [ ^ aSequence asByteArray ].
	^ aSequence collect: [ :each | self byteOf: each ] as: ByteArray
]

{ #category : 'private' }
DeflateStream >> makeRoom [
	isFinished ifTrue: [ ^ self error: 'The compressed data has been ended' ].
	position >= self pieceSize ifTrue: [ self compressAsLast: false ]
]

{ #category : 'private' }
DeflateStream >> compressAsLast: isLast [
	| bytes |
	window ifNil: [ window := #[ ]. self writeHeader ].
	bytes := collection first: position.
	position := 0.
	self emit: (self deflate: bytes after: window level: level isLast: isLast); updateCrcWith: bytes.
	bytesWritten := bytesWritten + bytes size.
	window := window , bytes last: (window size + bytes size min: 32768)
]

{ #category : 'private' }
DeflateStream >> deflate: bytes after: earlierBytes level: anInteger isLast: aBoolean [
	<primitive: 'deflate'>
	^ self primitiveFailed
]

{ #category : 'private' }
DeflateStream >> byteOf: aByteOrCharacter [
	^ aByteOrCharacter asInteger < 256
		ifTrue: [ aByteOrCharacter asInteger ]
		ifFalse: [ self error: aByteOrCharacter printString , ' is not a byte: encode text before compressing it' ]
]

"
Parses and formats the head of a message: its first line and its header fields. A parsed head is an Array of its size, its fields, the minor version, and two more parts of the first line.
"
Class {
	#name : 'ZnHead',
	#superclass : 'Object',
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'reading' }
ZnHead class >> readRequest: isRequest from: aStream [
	"A connection's input is parsed where it lies."
	| head |
	(aStream isKindOf: BufferedSocketStream) ifFalse: [ ^ self readRequest: isRequest fromLinesOf: aStream ].
	[ (head := self parse: aStream input after: aStream inputPosition request: isRequest) isNil ] whileTrue: [
		aStream inBufferSize > ZnConstants maximumHeadSize ifTrue: [ self tooLarge ].
		aStream fill ifFalse: [ ^ ConnectionClosed signal: 'The connection ended before a whole head had come' ] ].
	aStream consume: head first.
	^ head
]

{ #category : 'writing' }
ZnHead class >> format: lineParts fields: fields [
	<primitive: 'httpFormatHead'>
	^ self error: 'A head cannot hold a line break or control character, and a header''s name must be a token'
]

{ #category : 'private' }
ZnHead class >> readRequest: isRequest fromLinesOf: aStream [
	| reader text |
	reader := ZnLineReader on: aStream.
	text := String streamContents: [ :out |
		| line |
		[ line := reader nextLine. out nextPutAll: line; crlf. line isEmpty ] whileFalse: [
			out position > ZnConstants maximumHeadSize ifTrue: [ self tooLarge ] ] ].
	^ (self parse: text after: 0 request: isRequest) ifNil: [ ZnParseError signal: 'There is no message' ]
]

{ #category : 'private' }
ZnHead class >> parse: bytes after: offset request: isRequest [
	"nil if it is not all there."
	| head |
	head := isRequest ifTrue: [ self parseRequest: bytes after: offset ] ifFalse: [ self parseResponse: bytes after: offset ].
	head ifNil: [ ^ nil ].
	head isString ifTrue: [ ^ self refuse: head ].
	head first > ZnConstants maximumLineLength ifTrue: [ self checkSizeOf: (bytes copyFrom: offset + 1 to: offset + head first) ].
	^ head
]

{ #category : 'private' }
ZnHead class >> checkSizeOf: bytes [
	| in reader |
	bytes size > ZnConstants maximumHeadSize ifTrue: [ self tooLarge ].
	reader := ZnLineReader on: (in := bytes readStream).
	[ in atEnd ] whileFalse: [ reader nextLine ]
]

{ #category : 'private' }
ZnHead class >> refuse: reason [
	reason = 'too many headers' ifTrue: [ (ZnTooManyDictionaryEntries limit: ZnConstants maximumNumberOfHeaders) signal ].
	^ ((reason endsWith: 'version') ifTrue: [ ZnUnknownHttpVersion ] ifFalse: [ ZnParseError ]) signal: 'The head has a fault: ' , reason
]

{ #category : 'private' }
ZnHead class >> tooLarge [
	ZnLineTooLong signal: 'The head has more than ' , ZnConstants maximumHeadSize printString , ' bytes'
]

{ #category : 'private' }
ZnHead class >> parseRequest: bytes after: offset [
	<primitive: 'httpParseRequest'>
	^ self primitiveFailed
]

{ #category : 'private' }
ZnHead class >> parseResponse: bytes after: offset [
	<primitive: 'httpParseResponse'>
	^ self primitiveFailed
]

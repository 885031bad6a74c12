"
Reads a body that comes in chunks, strictly. overhead counts the bytes of the lines between them, which may not far outweigh the data.
"
Class {
	#name : 'ZnChunkedReadStream',
	#superclass : 'ZnBodyReadStream',
	#instVars : [
		'remaining',
		'overhead',
		'trailerBlock'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'accessing' }
ZnChunkedReadStream >> whenTrailerRead: aBlock [
	trailerBlock := aBlock
]

{ #category : 'private' }
ZnChunkedReadStream >> nextPiece [
	| next |
	(remaining isNil or: [ remaining = 0 ]) ifTrue: [
		(remaining notNil and: [ self readLine notEmpty ]) ifTrue: [ ZnParseError signal: 'A chunk is longer than it says' ].
		(remaining := self readSize) = 0 ifTrue: [ self readTrailer. ^ nil ] ].
	next := (self takeAtMost: remaining) ifNil: [ ^ self cutShort ].
	remaining := remaining - next size.
	^ next
]

{ #category : 'private' }
ZnChunkedReadStream >> readLine [
	| line |
	line := (ZnLineReader on: stream) beStrict; nextLine.
	(overhead := (overhead ifNil: [ 0 ]) + line size) > (16 * total + ZnConstants maximumHeadSize) ifTrue: [
		ZnLineTooLong signal: 'The lines between the chunks are too long' ].
	^ line
]

{ #category : 'private' }
ZnChunkedReadStream >> readSize [
	| digits |
	digits := (self readLine copyUpTo: $;) trimRight.
	((digits size between: 1 and: 15) and: [ digits allSatisfy: [ :each | '0123456789abcdefABCDEF' includes: each ] ]) ifFalse: [
		^ ZnParseError signal: 'The size of a chunk must be a hexadecimal number' ].
	^ digits asUppercase inject: 0 into: [ :sum :each | sum * 16 + each digitValue ]
]

{ #category : 'private' }
ZnChunkedReadStream >> readTrailer [
	"Behind a status line it is a head, and is held to the same rules."
	| text fields |
	text := String streamContents: [ :out |
		| line |
		ZnStatusLine ok writeOn: out.
		[ (line := self readLine) isEmpty ] whileFalse: [
			out nextPutAll: line; crlf.
			out position > ZnConstants maximumHeadSize ifTrue: [ ZnLineTooLong signal: 'The trailer is too long' ] ] ].
	fields := (ZnHead readRequest: false from: text readStream) second.
	trailerBlock ifNotNil: [ trailerBlock value: (ZnHeaders fields: fields) ]
]

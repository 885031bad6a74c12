"
Reads characters from a stream of bytes. peeked is a character that has been decoded but not yet read;
ASCII is peeked in the bytes instead.
"
Class {
	#name : 'ZnCharacterReadStream',
	#superclass : 'ZnEncodedStream',
	#instVars : [
		'peeked'
	],
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'reading' }
ZnCharacterReadStream >> next [
	| character |
	peeked ifNil: [ ^ stream atEnd ifFalse: [ encoder nextFromStream: stream ] ].
	character := peeked.
	peeked := nil.
	^ character
]

{ #category : 'reading' }
ZnCharacterReadStream >> peek [
	| byte |
	peeked ifNotNil: [ ^ peeked ].
	byte := stream peek ifNil: [ ^ nil ].
	^ (byte < 128 and: [ encoder extendsAscii ]) ifTrue: [ Character value: byte ] ifFalse: [ peeked := self next ]
]

{ #category : 'reading' }
ZnCharacterReadStream >> peekFor: aCharacter [
	(self peek ifNil: [ ^ false ]) = aCharacter ifFalse: [ ^ false ].
	self next.
	^ true
]

{ #category : 'reading' }
ZnCharacterReadStream >> atEnd [
	"A byte order mark may be all that is left."
	^ peeked isNil and: [ stream atEnd or: [ (encoder mayStartMark: stream peek) and: [ self peek isNil ] ] ]
]

{ #category : 'reading' }
ZnCharacterReadStream >> next: count [
	^ String streamContents: [ :out |
		[ out position < count and: [ self atEnd not ] ] whileTrue: [ out nextPut: self next ] ]
]

{ #category : 'reading' }
ZnCharacterReadStream >> next: count into: aString [
	^ self next: count into: aString startingAt: 1
]

{ #category : 'reading' }
ZnCharacterReadStream >> next: count into: aString startingAt: start [
	| read |
	read := self readInto: aString startingAt: start count: count.
	^ read = count ifTrue: [ aString ] ifFalse: [ aString first: start + read - 1 ]
]

{ #category : 'reading' }
ZnCharacterReadStream >> readInto: aString startingAt: start count: count [
	| part |
	part := self next: count.
	aString replaceFrom: start to: start + part size - 1 with: part startingAt: 1.
	^ part size
]

{ #category : 'reading' }
ZnCharacterReadStream >> upToEnd [
	^ peeked ifNil: [ encoder decodeBytes: stream upToEnd ] ifNotNil: [ self next asString , self upToEnd ]
]

{ #category : 'reading' }
ZnCharacterReadStream >> contents [
	^ self upToEnd
]

{ #category : 'reading' }
ZnCharacterReadStream >> upTo: aCharacter [
	(self mayScanBytes and: [ aCharacter isCharacter and: [ aCharacter isAscii ] ]) ifTrue: [
		^ encoder decodeBytes: (stream upTo: aCharacter asInteger) ].
	^ self upToAnyOf: { aCharacter }
]

{ #category : 'reading' }
ZnCharacterReadStream >> upToAnyOf: delimiters [
	^ self upToAnyOf: delimiters do: [ :delimiter |  ]
]

{ #category : 'reading' }
ZnCharacterReadStream >> upToAnyOf: delimiters do: aBlock [
	| each text |
	text := String streamContents: [ :out |
		[ (each := self next) isNil or: [ delimiters includes: each ] ] whileFalse: [ out nextPut: each ] ].
	each ifNotNil: [ aBlock value: each ].
	^ text
]

{ #category : 'reading' }
ZnCharacterReadStream >> upToAll: aString [
	| out |
	out := WriteStream on: String new.
	^ (self copyUpToAll: aString to: out) ifTrue: [ out contents allButLast: aString size ] ifFalse: [ out contents ]
]

{ #category : 'reading' }
ZnCharacterReadStream >> nextLine [
	"The next line without its CR, LF or CRLF, or nil at the end."
	(self mayScanBytes and: [ stream readsLinesOfBytes ]) ifTrue: [
		^ stream nextLine ifNotNil: [ :bytes | encoder decodeBytes: bytes ] ].
	self atEnd ifTrue: [ ^ nil ].
	^ self upToAnyOf: String crlf do: [ :ending | ending == Character cr ifTrue: [ self peekFor: Character lf ] ]
]

{ #category : 'reading' }
ZnCharacterReadStream >> linesDo: aBlock [
	| line |
	[ (line := self nextLine) isNil ] whileFalse: [ aBlock value: line ]
]

{ #category : 'reading' }
ZnCharacterReadStream >> lines [
	^ self upToEnd lines
]

{ #category : 'reading' }
ZnCharacterReadStream >> nextInto: aString [
	^ self next: aString size into: aString
]

{ #category : 'reading' }
ZnCharacterReadStream >> match: aString [
	"Moves past the next occurrence of aString, or to the end, and answers whether there was one."
	^ self copyUpToAll: aString to: (WriteStream on: String new)
]

{ #category : 'positioning' }
ZnCharacterReadStream >> position [
	^ stream position - (peeked ifNil: [ 0 ] ifNotNil: [ encoder encodedByteCountFor: peeked ])
]

{ #category : 'positioning' }
ZnCharacterReadStream >> position: anInteger [
	"Within a character, goes to its start."
	peeked := nil.
	super position: anInteger.
	encoder ensureAtBeginOfCodePointOnStream: stream
]

{ #category : 'positioning' }
ZnCharacterReadStream >> skip: count [
	count < 0 ifTrue: [ count negated timesRepeat: [ self back ] ] ifFalse: [ self next: count ]
]

{ #category : 'positioning' }
ZnCharacterReadStream >> back [
	"Steps back over one character and answers it."
	peeked ifNotNil: [ self position: self position ].
	encoder backOnStream: stream.
	^ self peek
]

{ #category : 'positioning' }
ZnCharacterReadStream >> skipTo: aCharacter [
	self do: [ :each | each = aCharacter ifTrue: [ ^ true ] ].
	^ false
]

{ #category : 'positioning' }
ZnCharacterReadStream >> skipSeparators [
	[ self atEnd not and: [ self peek isSeparator ] ] whileTrue: [ self next ]
]

{ #category : 'testing' }
ZnCharacterReadStream >> isReadOnly [
	^ true
]

{ #category : 'private' }
ZnCharacterReadStream >> mayScanBytes [
	^ peeked isNil and: [ encoder extendsAscii ]
]

{ #category : 'private' }
ZnCharacterReadStream >> copyUpToAll: aString to: out [
	"Copies aString too, and answers whether it was found."
	aString isEmpty ifTrue: [ ^ true ].
	self do: [ :each |
		out nextPut: each.
		(out originalContents includesSubstring: aString at: out position - aString size + 1) ifTrue: [ ^ true ] ].
	^ false
]

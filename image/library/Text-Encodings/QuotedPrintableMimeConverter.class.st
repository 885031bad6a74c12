"
Quoted-printable text. Any line ending is encoded as =0D=0A, and that is decoded as newline: a carriage return, unless I am told otherwise. Long lines are broken with newline too.
"
Class {
	#name : 'QuotedPrintableMimeConverter',
	#superclass : 'MimeConverter',
	#instVars : [
		'newline'
	],
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'initialization' }
QuotedPrintableMimeConverter >> initialize [
	newline := String cr
]

{ #category : 'accessing' }
QuotedPrintableMimeConverter >> newline: aString [
	newline := aString
]

{ #category : 'converting' }
QuotedPrintableMimeConverter >> mimeEncode [
	| text column |
	text := self takeData asString withLineEndings: String crlf.
	column := 0.
	text withIndexDo: [ :each :index |
		| code |
		code := self codeFor: each isLast: index = text size.
		column + code size > 74 ifTrue: [
			mimeStream nextPut: $=; nextPutAll: newline.
			column := 0 ].
		mimeStream nextPutAll: code.
		column := column + code size ].
	^ mimeStream
]

{ #category : 'converting' }
QuotedPrintableMimeConverter >> mimeDecode [
	| text |
	text := String streamContents: [ :out |
		| in |
		in := mimeStream upToEnd asString readStream.
		in do: [ :each | each == $= ifTrue: [ self decodeEscapeFrom: in to: out ] ifFalse: [ out nextPut: each ] ] ].
	^ self putData: ((text copyReplaceAll: String crlf with: newline) encodeWith: #latin1)
]

{ #category : 'private' }
QuotedPrintableMimeConverter >> codeFor: aCharacter isLast: aBoolean [
	"Mail may lose a space at the end of a line."
	^ ((aCharacter between: (aBoolean ifTrue: [ $! ] ifFalse: [ Character space ]) and: $~) and: [ aCharacter ~= $= ])
		ifTrue: [ aCharacter asString ]
		ifFalse: [ '=' , (aCharacter asInteger printPaddedWith: $0 to: 2 base: 16) ]
]

{ #category : 'private' }
QuotedPrintableMimeConverter >> decodeEscapeFrom: in to: out [
	"A malformed escape stands for itself."
	| digits |
	((in peekFor: Character cr) | (in peekFor: Character lf)) ifTrue: [ ^ self ].
	digits := in next: 2.
	(digits count: [ :each | '0123456789ABCDEFabcdef' includes: each ]) = 2
		ifTrue: [ out nextPut: (Character value: (ByteArray readHexFrom: digits) first) ]
		ifFalse: [ out nextPut: $=. in skip: digits size negated ]
]

"
Reads the encoded words of a mail header, such as =?utf-8?Q?caf=C3=A9?= (RFC 2047). A malformed word stays as it is.
"
Class {
	#name : 'MimeHeaderDecoder',
	#superclass : 'Object',
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'converting' }
MimeHeaderDecoder class >> decode: aString [
	| in followsWord |
	in := aString readStream.
	followsWord := false.
	^ String streamContents: [ :out |
		[ in atEnd ] whileFalse: [
			| plain word |
			plain := String streamContents: [ :text |
				[ in atEnd or: [ (word := self wordFrom: in) notNil ] ] whileFalse: [ text nextPut: in next ] ].
			"White space between two words only folds the line."
			(followsWord and: [ word notNil and: [ plain isAllSeparators ] ]) ifFalse: [ out nextPutAll: plain ].
			out nextPutAll: (word ifNil: [ '' ]).
			followsWord := true ] ]
]

{ #category : 'private' }
MimeHeaderDecoder class >> wordFrom: in [
	"nil, and in does not move, unless a word comes next."
	| start |
	start := in position.
	(in nextMatchAll: '=?') ifFalse: [ ^ nil ].
	^ (self charset: (in upTo: $?) method: (in upTo: $?) asUppercase text: (in upTo: $?) isClosed: (in peekFor: $=)) ifNil: [
		in position: start.
		nil ]
]

{ #category : 'private' }
MimeHeaderDecoder class >> charset: aName method: aString text: text isClosed: aBoolean [
	(aBoolean and: [ #( 'B' 'Q' ) includes: aString ]) ifFalse: [ ^ nil ].
	^ [ (aString = 'B'
		ifTrue: [ text base64Decoded ]
		ifFalse: [ QuotedPrintableMimeConverter mimeDecode: (text copyReplaceAll: '_' with: ' ') as: ByteArray ])
			decodeWith: (aName copyUpTo: $*) ] on: ZnCharacterEncodingError do: [ nil ]
]

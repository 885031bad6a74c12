"
The percent encoding of URLs (RFC 3986). Unless told otherwise it uses the default character encoder, escapes all but the unreserved characters, and decodes a plus sign as a space.
Decoding passes characters beyond ASCII through, as IRIs have them.
"
Class {
	#name : 'ZnPercentEncoder',
	#superclass : 'Object',
	#instVars : [
		'characterEncoder',
		'safeSet',
		'decodePlusAsSpace'
	],
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'accessing' }
ZnPercentEncoder class >> rfc3986UnreservedCharacters [
	^ 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._~'
]

{ #category : 'accessing' }
ZnPercentEncoder >> characterEncoder [
	^ characterEncoder ifNil: [ ZnCharacterEncoder default ]
]

{ #category : 'accessing' }
ZnPercentEncoder >> characterEncoder: encoding [
	characterEncoder := encoding asZnCharacterEncoder
]

{ #category : 'accessing' }
ZnPercentEncoder >> safeSet [
	^ safeSet ifNil: [ self class rfc3986UnreservedCharacters ]
]

{ #category : 'accessing' }
ZnPercentEncoder >> safeSet: characters [
	safeSet := characters
]

{ #category : 'accessing' }
ZnPercentEncoder >> decodePlusAsSpace [
	^ decodePlusAsSpace ifNil: [ true ]
]

{ #category : 'accessing' }
ZnPercentEncoder >> decodePlusAsSpace: aBoolean [
	decodePlusAsSpace := aBoolean
]

{ #category : 'converting' }
ZnPercentEncoder >> encode: aString [
	| safe |
	safe := self safeSet.
	(aString allSatisfy: [ :each | each isAscii and: [ safe includes: each ] ]) ifTrue: [ ^ aString asString copy ].
	^ String new: aString size streamContents: [ :out | self encode: aString readStream to: out ]
]

{ #category : 'converting' }
ZnPercentEncoder >> encode: in to: out [
	| safe |
	safe := self safeSet.
	(self characterEncoder encodeString: in upToEnd) do: [ :byte |
		(byte < 128 and: [ safe includes: byte asCharacter ])
			ifTrue: [ out nextPut: byte asCharacter ]
			ifFalse: [ out nextPut: $%; nextPutAll: (byte printPaddedWith: $0 to: 2 base: 16) ] ]
]

{ #category : 'converting' }
ZnPercentEncoder >> decode: aString [
	| text in encoder |
	text := self decodePlusAsSpace ifTrue: [ aString copyReplaceAll: '+' with: ' ' ] ifFalse: [ aString asString copy ].
	(text includes: $%) ifFalse: [ ^ text ].
	in := text readStream.
	encoder := self characterEncoder.
	^ encoder decodeBytes: (ByteArray new: text size streamContents: [ :out |
		in do: [ :each |
			each == $% ifTrue: [ out nextPut: (self byteFrom: (in next: 2)) ] ifFalse: [ encoder nextPut: each toStream: out ] ] ])
]

{ #category : 'converting' }
ZnPercentEncoder >> decode: in to: out [
	out nextPutAll: (self decode: in upToEnd)
]

{ #category : 'private' }
ZnPercentEncoder >> byteFrom: digits [
	(digits count: [ :each | each isAscii and: [ each digitValue between: 0 and: 15 ] ]) = 2 ifFalse: [
		^ ZnCharacterEncodingError signal: 'Two hexadecimal digits must follow a percent sign' ].
	^ digits first digitValue * 16 + digits last digitValue
]

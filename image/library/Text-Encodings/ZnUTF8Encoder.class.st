"
UTF-8. Overlong forms and surrogates are malformed. A byte order mark is passed over where a read starts.
"
Class {
	#name : 'ZnUTF8Encoder',
	#superclass : 'ZnUTFEncoder',
	#instVars : [
		'keepsByteOrderMark'
	],
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'accessing' }
ZnUTF8Encoder >> identifier [
	^ #utf8
]

{ #category : 'converting' }
ZnUTF8Encoder >> encodeString: aString [
	<primitive: 'utf8Encode'>
	^ super encodeString: aString
]

{ #category : 'converting' }
ZnUTF8Encoder >> decodeBytes: bytes [
	^ self withoutMark: (self decodeBytes: bytes strictly: isLenient not)
]

{ #category : 'streaming' }
ZnUTF8Encoder >> nextCodePointFromStream: bytes [
	| code count |
	code := bytes next ifNil: [ ^ self incomplete ].
	code < 128 ifTrue: [ ^ code ].
	(code between: 16rC2 and: 16rF4) ifFalse: [ ^ self malformed ].
	count := 7 - (code bitXor: 255) highBit.
	code := code bitAnd: (63 bitShift: count negated).
	count timesRepeat: [
		((bytes peek ifNil: [ ^ self incomplete ]) between: 128 and: 191) ifFalse: [ ^ self malformed ].
		code := code * 64 + bytes next - 128 ].
	^ ((self isScalar: code) and: [ (self continuationsFor: code) = count ])
		ifTrue: [ code ]
		ifFalse: [ self malformed ]
]

{ #category : 'streaming' }
ZnUTF8Encoder >> nextPutCodePoint: code toStream: bytes [
	| count |
	code < 128 ifTrue: [ ^ bytes nextPut: code ].
	(self isScalar: code) ifFalse: [ ^ self cannotEncode: code ].
	count := self continuationsFor: code.
	bytes nextPut: (#[ 16rC0 16rE0 16rF0 ] at: count) + (code bitShift: count * -6).
	count - 1 to: 0 by: -1 do: [ :rank | bytes nextPut: 128 + ((code bitShift: rank * -6) bitAnd: 63) ]
]

{ #category : 'streaming' }
ZnUTF8Encoder >> ensureAtBeginOfCodePointOnStream: bytes [
	3 timesRepeat: [ (bytes position > 0 and: [ (bytes peek ifNil: [ 0 ]) // 64 = 2 ]) ifTrue: [ bytes skip: -1 ] ]
]

{ #category : 'initialization' }
ZnUTF8Encoder >> ignoreByteOrderMark: aBoolean [
	keepsByteOrderMark := aBoolean not
]

{ #category : 'testing' }
ZnUTF8Encoder >> mayStartMark: byte [
	^ byte = 16rEF
]

{ #category : 'private' }
ZnUTF8Encoder >> decodeBytes: bytes strictly: aBoolean [
	<primitive: 'utf8Decode'>
	^ super decodeBytes: bytes
]

{ #category : 'private' }
ZnUTF8Encoder >> continuationsFor: code [
	^ #( 16r7F 16r7FF 16rFFFF ) count: [ :limit | code > limit ]
]

{ #category : 'private' }
ZnUTF8Encoder >> errorClass [
	^ ZnInvalidUTF8
]

{ #category : 'private' }
ZnUTF8Encoder >> takesAsMark: code [
	^ code = 16rFEFF and: [ keepsByteOrderMark ~~ true ]
]

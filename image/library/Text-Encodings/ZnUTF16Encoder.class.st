"
UTF-16, in which a character beyond U+FFFF takes a pair of surrogates.
"
Class {
	#name : 'ZnUTF16Encoder',
	#superclass : 'ZnEndianSensitiveUTFEncoder',
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'accessing' }
ZnUTF16Encoder >> identifier [
	^ #utf16
]

{ #category : 'accessing' }
ZnUTF16Encoder >> unitSize [
	^ 2
]

{ #category : 'streaming' }
ZnUTF16Encoder >> nextPutCodePoint: code toStream: bytes [
	(self isScalar: code) ifFalse: [ ^ self cannotEncode: code ].
	code < 16r10000 ifTrue: [ ^ self nextPutUnit: code on: bytes ].
	self nextPutUnit: code - 16r10000 // 1024 + 16rD800 on: bytes.
	self nextPutUnit: code \\ 1024 + 16rDC00 on: bytes
]

{ #category : 'streaming' }
ZnUTF16Encoder >> ensureAtBeginOfCodePointOnStream: bytes [
	| start |
	super ensureAtBeginOfCodePointOnStream: bytes.
	start := bytes position.
	bytes position: ((start > 0 and: [ (self nextUnitFrom: bytes) ifNil: [ false ] ifNotNil: [ :unit | unit between: 16rDC00 and: 16rDFFF ] ])
		ifTrue: [ start - 2 ]
		ifFalse: [ start ])
]

{ #category : 'private' }
ZnUTF16Encoder >> codePointStartingWith: high from: bytes [
	| low |
	high ifNil: [ ^ self incomplete ].
	(self isScalar: high) ifTrue: [ ^ high ].
	high >= 16rDC00 ifTrue: [ ^ self malformed ].
	low := (self nextUnitFrom: bytes) ifNil: [ ^ self incomplete ].
	(low between: 16rDC00 and: 16rDFFF) ifFalse: [ ^ self malformed ].
	^ high - 16rD800 * 1024 + low - 16rDC00 + 16r10000
]

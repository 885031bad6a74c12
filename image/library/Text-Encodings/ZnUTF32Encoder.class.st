"
UTF-32: four bytes for each character.
"
Class {
	#name : 'ZnUTF32Encoder',
	#superclass : 'ZnEndianSensitiveUTFEncoder',
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'accessing' }
ZnUTF32Encoder >> identifier [
	^ #utf32
]

{ #category : 'accessing' }
ZnUTF32Encoder >> unitSize [
	^ 4
]

{ #category : 'streaming' }
ZnUTF32Encoder >> nextPutCodePoint: code toStream: bytes [
	(self isScalar: code) ifFalse: [ ^ self cannotEncode: code ].
	self nextPutUnit: code on: bytes
]

{ #category : 'testing' }
ZnUTF32Encoder >> isFixedLength [
	^ true
]

{ #category : 'private' }
ZnUTF32Encoder >> codePointStartingWith: code from: bytes [
	code ifNil: [ ^ self incomplete ].
	^ (self isScalar: code) ifTrue: [ code ] ifFalse: [ self malformed ]
]

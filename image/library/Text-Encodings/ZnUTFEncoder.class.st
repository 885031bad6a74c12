"
An encoding of all of Unicode, whose text may start with a byte order mark.
"
Class {
	#name : 'ZnUTFEncoder',
	#superclass : 'ZnCharacterEncoder',
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'accessing' }
ZnUTFEncoder >> byteOrderMark [
	^ 16rFEFF
]

{ #category : 'accessing' }
ZnUTFEncoder >> maximumUTFCode [
	^ 16r10FFFF
]

{ #category : 'testing' }
ZnUTFEncoder >> isSurrogateCodePoint: code [
	^ code between: 16rD800 and: 16rDFFF
]

{ #category : 'testing' }
ZnUTFEncoder >> isFixedLength [
	^ false
]

{ #category : 'converting' }
ZnUTFEncoder >> encodeStringWithByteOrderMark: aString [
	^ (self encodeCodePoints: { self byteOrderMark }) , (self encodeString: aString)
]

{ #category : 'streaming' }
ZnUTFEncoder >> nextPutByteOrderMarkToStream: bytes [
	self nextPutCodePoint: self byteOrderMark toStream: bytes
]

{ #category : 'streaming' }
ZnUTFEncoder >> nextFromStream: bytes [
	"Passes over marks, since it cannot know where the text started. nil if nothing follows them."
	| code |
	[ self takesAsMark: (code := self nextCodePointFromStream: bytes) ] whileTrue: [ bytes atEnd ifTrue: [ ^ nil ] ].
	^ Character value: code
]

{ #category : 'private' }
ZnUTFEncoder >> takesAsMark: code [
	^ code = 16rFEFF
]

{ #category : 'private' }
ZnUTFEncoder >> withoutMark: text [
	^ (text isWideString and: [ self takesAsMark: text first asInteger ]) ifTrue: [ text allButFirst asOctetString ] ifFalse: [ text ]
]

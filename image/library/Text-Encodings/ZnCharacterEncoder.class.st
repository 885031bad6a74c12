"
Turns characters into bytes and back. A subclass does so for one code point.
A strict encoder signals ZnCharacterEncodingError on malformed bytes; a lenient one reads U+FFFD.
"
Class {
	#name : 'ZnCharacterEncoder',
	#superclass : 'Object',
	#instVars : [
		'isLenient'
	],
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'instance creation' }
ZnCharacterEncoder class >> newForEncoding: aName [
	| name |
	name := aName asLowercase select: [ :each | each isAlphaNumeric ].
	name = 'utf8' ifTrue: [ ^ ZnUTF8Encoder new ].
	(#( 'utf16' 'utf16be' 'utf16le' 'utf32' 'utf32be' 'utf32le' ) includes: name) ifFalse: [
		^ ZnByteEncoder named: aName ].
	^ ((name beginsWith: 'utf16') ifTrue: [ ZnUTF16Encoder ] ifFalse: [ ZnUTF32Encoder ]) new
		endianness: ((name endsWith: 'le') ifTrue: [ #little ] ifFalse: [ #big ])
]

{ #category : 'instance creation' }
ZnCharacterEncoder class >> default [
	^ ZnDefaultCharacterEncoder value
]

{ #category : 'instance creation' }
ZnCharacterEncoder class >> utf8 [
	^ ZnUTF8Encoder new
]

{ #category : 'instance creation' }
ZnCharacterEncoder class >> utf16 [
	^ ZnUTF16Encoder new
]

{ #category : 'instance creation' }
ZnCharacterEncoder class >> utf32 [
	^ ZnUTF32Encoder new
]

{ #category : 'instance creation' }
ZnCharacterEncoder class >> latin1 [
	^ self newForEncoding: 'iso-8859-1'
]

{ #category : 'instance creation' }
ZnCharacterEncoder class >> iso88591 [
	^ self latin1
]

{ #category : 'instance creation' }
ZnCharacterEncoder class >> ascii [
	^ self newForEncoding: 'ascii'
]

{ #category : 'instance creation' }
ZnCharacterEncoder class >> detectEncoding: bytes [
	"UTF-16 if there is its byte order mark, UTF-8 if the bytes are valid in that, and otherwise Latin-1."
	(bytes beginsWithAnyOf: #( #[ 254 255 ] #[ 255 254 ] )) ifTrue: [ ^ self utf16 ].
	^ [ self utf8 decodeBytes: bytes; yourself ] on: ZnCharacterEncodingError do: [ self latin1 ]
]

{ #category : 'testing' }
ZnCharacterEncoder class >> handlesEncoding: aName [
	^ [ (ZnCharacterEncoder newForEncoding: aName) isKindOf: self ] on: ZnCharacterEncodingError do: [ false ]
]

{ #category : 'accessing' }
ZnCharacterEncoder class >> knownEncodingIdentifiers [
	^ #( utf8 utf16 utf16be utf16le utf32 utf32be utf32le ascii latin1 iso88591 iso88592 iso88595 iso885915
		cp1250 cp1251 cp1252 koi8r macroman ) select: [ :each | self handlesEncoding: each ]
]

{ #category : 'initialization' }
ZnCharacterEncoder >> initialize [
	isLenient := false
]

{ #category : 'initialization' }
ZnCharacterEncoder >> beLenient [
	isLenient := true
]

{ #category : 'initialization' }
ZnCharacterEncoder >> beStrict [
	isLenient := false
]

{ #category : 'accessing' }
ZnCharacterEncoder >> identifier [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
ZnCharacterEncoder >> isLenient [
	^ isLenient
]

{ #category : 'accessing' }
ZnCharacterEncoder >> isStrict [
	^ isLenient not
]

{ #category : 'accessing' }
ZnCharacterEncoder >> extendsAscii [
	"Whether a byte below 128 always stands for that ASCII character."
	^ true
]

{ #category : 'converting' }
ZnCharacterEncoder >> asZnCharacterEncoder [
	^ self
]

{ #category : 'converting' }
ZnCharacterEncoder >> encodeString: aString [
	^ ByteArray new: aString size streamContents: [ :out | aString do: [ :each | self nextPut: each toStream: out ] ]
]

{ #category : 'converting' }
ZnCharacterEncoder >> decodeBytes: bytes [
	| in |
	in := bytes readStream.
	^ String
		new: bytes size
		streamContents: [ :out | [ in atEnd ] whileFalse: [ out nextPut: (self nextFromStream: in) ] ]
]

{ #category : 'converting' }
ZnCharacterEncoder >> encodedByteCountFor: aCharacter [
	^ self encodedByteCountForString: aCharacter asString
]

{ #category : 'converting' }
ZnCharacterEncoder >> encodedByteCountForString: aString [
	^ (self encodeString: aString) size
]

{ #category : 'streaming' }
ZnCharacterEncoder >> nextFromStream: bytes [
	^ Character value: (self nextCodePointFromStream: bytes)
]

{ #category : 'streaming' }
ZnCharacterEncoder >> nextPut: aCharacter toStream: bytes [
	self nextPutCodePoint: aCharacter asInteger toStream: bytes
]

{ #category : 'streaming' }
ZnCharacterEncoder >> nextCodePointFromStream: bytes [
	^ self subclassResponsibility
]

{ #category : 'streaming' }
ZnCharacterEncoder >> nextPutCodePoint: code toStream: bytes [
	self subclassResponsibility
]

{ #category : 'comparing' }
ZnCharacterEncoder >> = other [
	^ self class == other class and: [ self identifier = other identifier ]
]

{ #category : 'comparing' }
ZnCharacterEncoder >> hash [
	^ self identifier hash
]

{ #category : 'encoding' }
ZnCharacterEncoder >> next: count putAll: aString startingAt: start toStream: bytes [
	aString from: start to: start + count - 1 do: [ :each | self nextPut: each toStream: bytes ]
]

{ #category : 'private' }
ZnCharacterEncoder >> isScalar: code [
	^ code < 16rD800 or: [ code between: 16rE000 and: 16r10FFFF ]
]

{ #category : 'private' }
ZnCharacterEncoder >> malformed [
	^ isLenient ifTrue: [ 16rFFFD ] ifFalse: [ self errorClass signal: 'The bytes are not valid ' , self identifier ]
]

{ #category : 'private' }
ZnCharacterEncoder >> errorClass [
	^ ZnCharacterEncodingError
]

{ #category : 'private' }
ZnCharacterEncoder >> cannotEncode: code [
	^ ZnCharacterEncodingError
		signal: 'U+' , (code printPaddedWith: $0 to: 4 base: 16) , ' cannot be encoded in ' , self identifier
]

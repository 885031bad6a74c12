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
	"Case and punctuation in a name do not count."
	^ (self encoderNamed: aName) ifNil: [
		ZnDefaultCharacterEncoder boundValue ifNil: [ ZnCharacterEncodingError signal: 'There is no encoding named ' , aName printString ] ]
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
	"By a byte order mark, or else the first of ASCII, UTF-8 and Latin-1 in which the bytes are valid."
	(bytes beginsWithAnyOf: #( #[ 0 0 254 255 ] #[ 255 254 0 0 ] )) ifTrue: [ ^ self utf32 ].
	(bytes beginsWithAnyOf: #( #[ 254 255 ] #[ 255 254 ] )) ifTrue: [ ^ self utf16 ].
	(bytes allSatisfy: [ :each | each < 128 ]) ifTrue: [ ^ self ascii ].
	^ [ self utf8 decodeBytes: bytes; yourself ] on: ZnCharacterEncodingError do: [ self latin1 ]
]

{ #category : 'testing' }
ZnCharacterEncoder class >> handlesEncoding: aName [
	^ (self encoderNamed: aName) isKindOf: self
]

{ #category : 'accessing' }
ZnCharacterEncoder class >> knownEncodingIdentifiers [
	"Those that need nothing of the operating system."
	^ #( utf8 utf16 utf16be utf16le utf32 utf32be utf32le null ) , ZnByteEncodings names select: [ :each | self handlesEncoding: each ]
]

{ #category : 'accessing' }
ZnCharacterEncoder class >> canonicalEncodingIdentifier: aName [
	^ (aName select: [ :each | each isAlphaNumeric ]) asString asLowercase
]

{ #category : 'private' }
ZnCharacterEncoder class >> encoderNamed: aName [
	| name |
	name := self canonicalEncodingIdentifier: aName.
	(name beginsWith: 'csutf') ifTrue: [ name := name allButFirst: 2 ].
	name = 'utf8' ifTrue: [ ^ ZnUTF8Encoder new ].
	name = 'null' ifTrue: [ ^ ZnNullEncoder new ].
	(#( 'utf16' 'utf16be' 'utf16le' 'utf32' 'utf32be' 'utf32le' ) includes: name) ifTrue: [
		^ ((name beginsWith: 'utf16') ifTrue: [ ZnUTF16Encoder ] ifFalse: [ ZnUTF32Encoder ]) new
			endianness: ((name endsWith: 'le') ifTrue: [ #little ] ifFalse: [ #big ]) ].
	^ (ZnByteEncodings charactersOf: name)
		ifNotNil: [ :table | ZnByteEncoder new setIdentifier: name asSymbol characters: table ]
		ifNil: [ ZnSystemEncoder named: aName ]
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

{ #category : 'accessing' }
ZnCharacterEncoder >> endianness [
	"nil where bytes have no order."
	^ nil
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
	^ String new: bytes size streamContents: [ :out |
		[ in atEnd ] whileFalse: [ out nextPut: (Character value: (self nextCodePointFromStream: in)) ] ]
]

{ #category : 'converting' }
ZnCharacterEncoder >> encodedByteCountFor: aCharacter [
	^ self encodedByteCountForString: aCharacter asString
]

{ #category : 'converting' }
ZnCharacterEncoder >> encodedByteCountForString: aString [
	^ (self encodeString: aString) size
]

{ #category : 'converting' }
ZnCharacterEncoder >> decodeBytesIntoWideString: bytes [
	^ (self decodeBytes: bytes) asWideString
]

{ #category : 'converting' }
ZnCharacterEncoder >> decodeAsCodePoints: bytes [
	^ (self decodeBytes: bytes) collect: [ :each | each asInteger ] as: Array
]

{ #category : 'converting' }
ZnCharacterEncoder >> encodeCodePoints: codes [
	^ ByteArray new: codes size streamContents: [ :out | codes do: [ :each | self nextPutCodePoint: each toStream: out ] ]
]

{ #category : 'converting' }
ZnCharacterEncoder >> encodedByteCountForCodePoint: code [
	^ self encodedByteCountForCodePoints: { code }
]

{ #category : 'converting' }
ZnCharacterEncoder >> encodedByteCountForCodePoints: codes [
	^ (self encodeCodePoints: codes) size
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

{ #category : 'streaming' }
ZnCharacterEncoder >> readInto: aString startingAt: start count: count fromStream: bytes [
	"Answers how many characters were read."
	0 to: count - 1 do: [ :offset |
		bytes atEnd ifTrue: [ ^ offset ].
		aString at: start + offset put: ((self nextFromStream: bytes) ifNil: [ ^ offset ]) ].
	^ count
]

{ #category : 'streaming' }
ZnCharacterEncoder >> backOnStream: bytes [
	"Moves back over one character."
	bytes position = 0 ifTrue: [ ^ self error: 'There is no character before the start' ].
	self ensureAtBeginOfCodePointOnStream: (bytes skip: -1; yourself)
]

{ #category : 'streaming' }
ZnCharacterEncoder >> ensureAtBeginOfCodePointOnStream: bytes [
	"Moves back to the start of the character that bytes is within."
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

{ #category : 'testing' }
ZnCharacterEncoder >> isFixedLength [
	^ true
]

{ #category : 'testing' }
ZnCharacterEncoder >> isVariableLength [
	^ self isFixedLength not
]

{ #category : 'testing' }
ZnCharacterEncoder >> mayStartMark: byte [
	"Whether byte may be the first of a byte order mark, which is no character."
	^ false
]

{ #category : 'printing' }
ZnCharacterEncoder >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; nextPutAll: self identifier; nextPut: $)
]

{ #category : 'private' }
ZnCharacterEncoder >> isScalar: code [
	^ code < 16rD800 or: [ code between: 16rE000 and: 16r10FFFF ]
]

{ #category : 'private' }
ZnCharacterEncoder >> malformed [
	^ self substituteAfter: self errorClass saying: 'The bytes are not valid '
]

{ #category : 'private' }
ZnCharacterEncoder >> errorClass [
	^ ZnCharacterEncodingError
]

{ #category : 'private' }
ZnCharacterEncoder >> cannotEncode: code [
	^ self errorClass signal: 'U+' , (code printPaddedWith: $0 to: 4 base: 16) , ' cannot be encoded in ' , self identifier
]

{ #category : 'private' }
ZnCharacterEncoder >> incomplete [
	^ self substituteAfter: ZnIncomplete saying: 'The bytes end within a character of '
]

{ #category : 'private' }
ZnCharacterEncoder >> substituteAfter: anErrorClass saying: aString [
	^ isLenient ifTrue: [ 16rFFFD ] ifFalse: [ (anErrorClass signal: aString , self identifier) ifNil: [ $? asInteger ] ]
]

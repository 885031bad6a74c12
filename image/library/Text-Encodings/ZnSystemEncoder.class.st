"
An encoding that the operating system's iconv has and Weft does not, such as Shift_JIS, GB18030 or EBCDIC.
Each conversion starts afresh, so text with shift sequences, as in ISO-2022-JP, can be decoded only whole.
"
Class {
	#name : 'ZnSystemEncoder',
	#superclass : 'ZnCharacterEncoder',
	#instVars : [
		'name'
	],
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'instance creation' }
ZnSystemEncoder class >> named: aName [
	"nil if the system has no such encoding."
	| encoder |
	encoder := self new setName: aName asString.
	^ (encoder convert: #[ ] after: 0 from: aName to: 'UTF-8') ifNotNil: [ encoder ]
]

{ #category : 'initialization' }
ZnSystemEncoder >> setName: aString [
	name := aString
]

{ #category : 'accessing' }
ZnSystemEncoder >> identifier [
	^ (self class canonicalEncodingIdentifier: name) asSymbol
]

{ #category : 'testing' }
ZnSystemEncoder >> extendsAscii [
	^ false
]

{ #category : 'testing' }
ZnSystemEncoder >> isFixedLength [
	^ false
]

{ #category : 'converting' }
ZnSystemEncoder >> decodeBytes: bytes [
	| result |
	result := self convert: bytes asByteArray from: name to: 'UTF-8'.
	^ result third = 0 ifTrue: [ self textOf: result ] ifFalse: [ super decodeBytes: bytes ]
]

{ #category : 'converting' }
ZnSystemEncoder >> encodeString: aString [
	| bytes result |
	bytes := aString utf8Encoded.
	result := self convert: bytes from: 'UTF-8' to: name.
	^ result third = 0
		ifTrue: [ result first ]
		ifFalse: [ self cannotEncode: (ZnCharacterEncoder utf8 nextCodePointFromStream: (bytes readStream skip: result second; yourself)) ]
]

{ #category : 'streaming' }
ZnSystemEncoder >> nextPutCodePoint: code toStream: bytes [
	bytes nextPutAll: (self encodeString: (Character value: code) asString)
]

{ #category : 'streaming' }
ZnSystemEncoder >> nextCodePointFromStream: bytes [
	| taken result text |
	taken := #[ ].
	[ taken := taken copyWith: (bytes next ifNil: [ ^ self incomplete ]).
	(result := self convert: taken from: name to: 'UTF-8') third = 2 ] whileTrue.
	result third = 1 ifTrue: [ ^ self malformed ].
	text := self textOf: result.
	text size = 1 ifFalse: [ ^ ZnCharacterEncodingError signal: 'This ' , name , ' can be decoded only whole, and if it is valid' ].
	^ text first asInteger
]

{ #category : 'streaming' }
ZnSystemEncoder >> backOnStream: bytes [
	^ self error: name , ' cannot be read backwards'
]

{ #category : 'private' }
ZnSystemEncoder >> textOf: result [
	^ (ZnUTF8Encoder new ignoreByteOrderMark: false) decodeBytes: result first
]

{ #category : 'private' }
ZnSystemEncoder >> convert: bytes from: source to: target [
	^ (self convert: bytes after: 0 from: source to: target) ifNil: [
		ZnCharacterEncodingError signal: 'The system cannot convert this much ' , source , ' to ' , target ]
]

{ #category : 'private' }
ZnSystemEncoder >> convert: bytes after: count from: source to: target [
	"The output, how many bytes were taken, and then 0 if all is well, 1 if the next are malformed, or 2 if they are cut short."
	<primitive: 'iconv'>
	^ nil
]

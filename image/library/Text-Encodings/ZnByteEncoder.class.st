"
An encoding with one byte for each character, from ZnByteEncodings.
characters has the character of each byte, and U+FFFD for a byte that has none.
"
Class {
	#name : 'ZnByteEncoder',
	#superclass : 'ZnCharacterEncoder',
	#instVars : [
		'identifier',
		'characters'
	],
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'instance creation' }
ZnByteEncoder class >> named: aName [
	^ self newForEncoding: aName
]

{ #category : 'initialization' }
ZnByteEncoder >> setIdentifier: aSymbol characters: aString [
	identifier := aSymbol.
	characters := aString
]

{ #category : 'accessing' }
ZnByteEncoder >> identifier [
	^ identifier
]

{ #category : 'accessing' }
ZnByteEncoder >> byteDomain [
	^ (0 to: characters size - 1) asByteArray reject: [ :each | (characters at: each + 1) asInteger = 16rFFFD ]
]

{ #category : 'accessing' }
ZnByteEncoder >> characterDomain [
	^ (characters copyWithout: (Character value: 16rFFFD)) asSet
]

{ #category : 'streaming' }
ZnByteEncoder >> nextCodePointFromStream: bytes [
	| code |
	code := (characters at: (bytes next ifNil: [ -1 ]) + 1 ifAbsent: [ 16rFFFD ]) asInteger.
	^ code = 16rFFFD ifTrue: [ self malformed ] ifFalse: [ code ]
]

{ #category : 'streaming' }
ZnByteEncoder >> nextPutCodePoint: code toStream: bytes [
	| index |
	index := characters indexOf: (Character value: code).
	(index = 0 or: [ code = 16rFFFD ]) ifTrue: [ ^ self cannotEncode: code ].
	bytes nextPut: index - 1
]

{ #category : 'comparing' }
ZnByteEncoder >> = other [
	"An encoding has several names."
	^ self class == other class and: [ other hasCharacters: characters ]
]

{ #category : 'comparing' }
ZnByteEncoder >> hash [
	^ characters hash
]

{ #category : 'private' }
ZnByteEncoder >> hasCharacters: aString [
	^ characters = aString
]

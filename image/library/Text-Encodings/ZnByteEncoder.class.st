"
An encoding with one byte for each character: ASCII, the ISO 8859 and Windows families, KOI8 and Mac Roman.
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
	| name table |
	name := aName asLowercase select: [ :each | each isAlphaNumeric ].
	(#( 'ascii' 'usascii' ) includes: name) ifTrue: [ table := Character allByteCharacters first: 128 ].
	(#( 'latin1' 'iso88591' 'null' ) includes: name) ifTrue: [ table := Character allByteCharacters ].
	name = 'macroman' ifTrue: [ table := self tableNamed: 'macintosh' ].
	table := table ifNil: [ (self tableNamed: aName) ifNil: [ self tableNamed: name ] ].
	table ifNil: [ ^ ZnCharacterEncodingError signal: 'There is no encoding named ' , aName printString ].
	^ self new setIdentifier: name asSymbol characters: table
]

{ #category : 'private' }
ZnByteEncoder class >> tableNamed: aName [
	<primitive: 'encodingTable'>
	^ nil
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

"
The single-byte encodings, and those of the operating system.
"
Class {
	#name : 'EncodingTableTest',
	#superclass : 'TestCase',
	#category : 'Text-Tests',
	#package : 'Text-Tests'
}

{ #category : 'tests' }
EncodingTableTest >> testNames [
	#( windows1252 koi8r cp850 'ISO_8859-2:1987' 'csISOLatinGreek' xmaccyrillic doslatin1 'csUTF8' ) do: [ :name |
		self assert: (#[ 65 ] decodeWith: name) equals: 'A' ].
	self assert: #latin1 asZnCharacterEncoder equals: 'IBM819' asZnCharacterEncoder.
	#( '' 'utf-8//IGNORE' 'unheard-of' ) do: [ :name | self should: [ #[ 65 ] decodeWith: name ] raise: ZnCharacterEncodingError ]
]

{ #category : 'tests' }
EncodingTableTest >> testNoNameMeansItsSuperset [
	#( 'iso-8859-9' 'l1' 'cp819' 'iso-8859-11' 'us-ascii' ) do: [ :name |
		self should: [ '€' encodeWith: name ] raise: ZnCharacterEncodingError ].
	self assert: (#[ 16rAE ] decodeWith: 'koi8-u') equals: '╝'.
	self should: [ #[ 16r81 ] decodeWith: #cp1252 ] raise: ZnCharacterEncodingError
]

{ #category : 'tests' }
EncodingTableTest >> testEveryByteAgreesWithIconv [
	| names |
	names := #( 'us-ascii' 'tis-620' 'cp437' 'cp850' 'cp866' 'cp874' 'koi8-r' 'koi8-u' 'koi8-ru' 'macintosh' 'mac-cyrillic' ),
		(((1 to: 16) copyWithout: 12) collect: [ :each | 'iso-8859-' , each printString ]),
		((1250 to: 1258) collect: [ :each | 'windows-' , each printString ]).
	names do: [ :name |
		self assert: name -> (self tableOf: name asZnCharacterEncoder) equals: name -> (self tableOf: (self system: name)) ]
]

{ #category : 'tests' }
EncodingTableTest >> testEncodingsOfTheSystem [
	| bytes |
	self system: 'Shift_JIS'.
	bytes := '日本a' encodeWith: 'Shift_JIS'.
	self assert: bytes hex equals: '93fa967b61'.
	self assert: (bytes decodeWith: 'Shift_JIS') equals: '日本a'.
	self assert: (ZnCharacterReadStream on: bytes readStream encoding: 'Shift_JIS') nextLine equals: '日本a'.
	self should: [ (bytes first: 3) decodeWith: 'Shift_JIS' ] raise: ZnIncomplete.
	self should: [ 'aé' encodeWith: 'Shift_JIS' ] raise: ZnCharacterEncodingError.
	self assert: (#[ 97 255 98 ] decodeWith: 'Shift_JIS' asZnCharacterEncoder beLenient) equals: 'a�b'
]

{ #category : 'tests' }
EncodingTableTest >> testShiftSequencesAreDecodedWholeOrRefused [
	| bytes |
	bytes := (self system: 'ISO-2022-JP') encodeString: '日本'.
	self assert: (bytes decodeWith: 'ISO-2022-JP') equals: '日本'.
	self should: [ (ZnCharacterReadStream on: bytes readStream encoding: 'ISO-2022-JP') next ] raise: ZnCharacterEncodingError
]

{ #category : 'private' }
EncodingTableTest >> system: aName [
	^ (ZnSystemEncoder named: aName) ifNil: [ self skip: 'The system''s iconv lacks ' , aName ]
]

{ #category : 'private' }
EncodingTableTest >> tableOf: anEncoder [
	anEncoder beLenient.
	^ (0 to: 255) collect: [ :each | (anEncoder decodeBytes: (ByteArray with: each)) first asInteger ]
]

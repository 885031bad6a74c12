"
Characters as bytes, and bytes as characters.
"
Class {
	#name : 'EncodingTest',
	#superclass : 'TestCase',
	#category : 'Text-Tests',
	#package : 'Text-Tests'
}

{ #category : 'tests' }
EncodingTest >> testUtf8 [
	self assert: 'aé€😀' utf8Encoded hex equals: '61c3a9e282acf09f9880'.
	self assert: 'é' utf8Encoded utf8Decoded class equals: ByteString
]

{ #category : 'tests' }
EncodingTest >> testWholeAndStreamedAgree [
	#( utf8 utf16 utf16le utf32 utf32le ) do: [ :name |
		| bytes |
		bytes := ByteArray streamContents: [ :out |
			'aé€😀' do: [ :each | (ZnCharacterWriteStream on: out encoding: name) nextPut: each ] ].
		self assert: bytes equals: ('aé€😀' encodeWith: name).
		self assert: (bytes decodeWith: name) equals: 'aé€😀'.
		self assert: ((ZnCharacterReadStream on: bytes readStream encoding: name) next: 9) equals: 'aé€😀' ]
]

{ #category : 'tests' }
EncodingTest >> testMalformedUtf8 [
	#( 'c0af' 'e080af' 'eda080' 'f4908080' '80' 'e282' ) do: [ :each |
		self should: [ (ByteArray readHexFrom: each) utf8Decoded ] raise: ZnInvalidUTF8 ].
	self assert: (#[ 97 255 98 ] decodeWith: ZnUTF8Encoder new beLenient) equals: 'a�b'.
	self should: [ 16rD800 asCharacter asString utf8Encoded ] raise: ZnCharacterEncodingError
]

{ #category : 'tests' }
EncodingTest >> testUtf16 [
	self assert: ('😀' encodeWith: 'UTF-16') hex equals: 'd83dde00'.
	self assert: (#[ 255 254 97 0 ] decodeWith: #utf16) equals: 'a'
]

{ #category : 'tests' }
EncodingTest >> testSingleBytes [
	self assert: ('€' encodeWith: #cp1252) equals: #[ 128 ].
	self assert: (#[ 164 ] decodeWith: 'iso-8859-15') equals: '€'.
	self assert: (#[ 128 ] decodeWith: #latin1) first asInteger equals: 128.
	self should: [ 'é' encodeWith: #ascii ] raise: ZnCharacterEncodingError.
	self should: [ 'a' encodeWith: #unheardOf ] raise: ZnCharacterEncodingError
]

{ #category : 'tests' }
EncodingTest >> testBase64 [
	#( '' '' 'f' 'Zg==' 'fo' 'Zm8=' 'foo' 'Zm9v' 'foobar' 'Zm9vYmFy' ) pairsDo: [ :plain :coded |
		self assert: plain asByteArray base64Encoded equals: coded.
		self assert: coded base64Decoded asString equals: plain ].
	#( 'Z' 'Zm!v' 'Zg==Zg==' ) do: [ :each | self should: [ each base64Decoded ] raise: ZnCharacterEncodingError ]
]

{ #category : 'tests' }
EncodingTest >> testPercent [
	self assert: 'a b/é' urlEncoded equals: 'a%20b%2F%C3%A9'.
	self assert: 'a%20b%2f%C3%A9' urlDecoded equals: 'a b/é'.
	self should: [ '%4' urlDecoded ] raise: ZnCharacterEncodingError
]

{ #category : 'tests' }
EncodingTest >> testDetectingAnEncoding [
	#( utf8 latin1 ) do: [ :name |
		| bytes |
		bytes := 'été' encodeWith: name.
		self assert: (bytes decodeWith: (ZnCharacterEncoder detectEncoding: bytes)) equals: 'été' ].
	self assert: (ZnByteEncoder handlesEncoding: 'koi8-r').
	self deny: (ZnByteEncoder handlesEncoding: 'utf-8').
	self deny: (ZnCharacterEncoder handlesEncoding: 'nonsense')
]

{ #category : 'tests' }
EncodingTest >> testByteOrderMarkIsPassedOver [
	| bytes |
	bytes := #[ 16rEF 16rBB 16rBF 97 10 98 ].
	self assert: bytes utf8Decoded lines equals: #( 'a' 'b' ).
	self assert: (ZnCharacterReadStream on: bytes readStream) peek equals: $a.
	self assert: (ZnCharacterReadStream on: bytes readStream) nextLine equals: 'a'.
	self assert: ((ZnUTF8Encoder new ignoreByteOrderMark: false) decodeBytes: bytes) size equals: 4
]

{ #category : 'tests' }
EncodingTest >> testAMarkAloneIsNoText [
	{ #[ 255 254 ]. #utf16. #[ 254 255 ]. #utf16. #[ 255 254 0 0 ]. #utf32. #[ 16rEF 16rBB 16rBF ]. #utf8 } pairsDo: [ :bytes :name |
		self assert: (bytes decodeWith: name) equals: ''.
		self assert: (ZnCharacterReadStream on: bytes readStream encoding: name) atEnd ]
]

{ #category : 'tests' }
EncodingTest >> testOnlyTheFirstUnitIsAMark [
	self assert: (#utf16 asZnCharacterEncoder decodeAsCodePoints: #[ 255 254 97 0 255 254 254 255 ]) equals: #( 97 16rFEFF 16rFFFE )
]

{ #category : 'tests' }
EncodingTest >> testSteppingBackOverCharacters [
	#( utf8 utf16le utf32 ) do: [ :name |
		| in |
		in := ZnCharacterReadStream on: ('aé😀' encodeWith: name) readStream encoding: name.
		in position: in size - 1.
		self assert: { in next. in back. in back. in back } equals: '😀😀éa' asArray.
		self should: [ in back ] raise: Error ]
]

{ #category : 'tests' }
EncodingTest >> testResumingMalformedUtf8 [
	self assert: ([ #[ 97 195 98 195 ] utf8Decoded ] on: ZnInvalidUTF8 do: [ :error | error resume ]) equals: 'a?b?'
]

{ #category : 'tests' }
EncodingTest >> testWritingAfterPeeking [
	| stream |
	stream := ZnCharacterReadWriteStream on: (ReadWriteStream on: ByteArray new).
	stream nextPutAll: 'aéb'; position: 1; peek; nextPut: $è; reset.
	self assert: stream upToEnd equals: 'aèb'
]

{ #category : 'tests' }
EncodingTest >> testBase64Settings [
	self should: [ ZnBase64Encoder new beStrict decode: 'Zg' ] raise: ZnCharacterEncodingError.
	self should: [ (ZnBase64Encoder new whitespace: nil) decode: 'Z g==' ] raise: ZnCharacterEncodingError.
	self assert: ((ZnBase64Encoder new beStrict; whitespace: #any) decode: 'Z*g==') equals: #[ 102 ]
]

{ #category : 'tests' }
EncodingTest >> testMailEncodings [
	| text |
	text := ('é=' repeat: 40) , String cr , 'end '.
	self assert: ((QuotedPrintableMimeConverter mimeEncode: text) lines allSatisfy: [ :each | each size <= 76 ]).
	#( 'Quoted-Printable' 'base64' ) do: [ :name |
		| converter |
		converter := MimeConverter forEncoding: name.
		self assert: (converter mimeDecode: (converter mimeEncode: text) as: String) equals: text ].
	self assert: 'a =?utf-8?Q?caf=C3=A9_?= =?latin1?b?6Q==?= =?x' decodeMimeHeader equals: 'a café é =?x'
]

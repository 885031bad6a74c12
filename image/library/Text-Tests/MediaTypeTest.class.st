"
Reading, comparing and printing media types.
"
Class {
	#name : 'MediaTypeTest',
	#superclass : 'TestCase',
	#category : 'Text-Tests',
	#package : 'Text-Tests'
}

{ #category : 'tests' }
MediaTypeTest >> testParts [
	| type |
	type := 'Text/HTML; Charset=latin1' asZnMimeType.
	self assert: { type main. type sub. type charSet } equals: #( 'text' 'html' 'latin1' ).
	self assert: ZnMimeType applicationJson printString equals: 'application/json'
]

{ #category : 'tests' }
MediaTypeTest >> testQuotedValues [
	| type |
	type := 'multipart/mixed; odd; boundary="a;b \"c\"" ; n=1' asZnMimeType.
	self assert: type parameters values equals: #( 'a;b "c"' '1' ).
	self assert: type printString equals: 'multipart/mixed;boundary="a;b \"c\"";n=1'
]

{ #category : 'tests' }
MediaTypeTest >> testComparing [
	self assert: 'text/plain; charset=UTF-8' asZnMimeType equals: ZnMimeType textPlain.
	self deny: 'text/plain' asZnMimeType equals: ZnMimeType textPlain.
	self assert: (ZnMimeType imagePng matches: 'image/*').
	self deny: (ZnMimeType imagePng matches: ZnMimeType text)
]

{ #category : 'tests' }
MediaTypeTest >> testTextAndBinary [
	self
		assert: (#( css json svg docx png epub unheard ) collect: [ :each | (ZnMimeType forFilenameExtension: each) isBinary ])
		equals: #( false false false true true true true )
]

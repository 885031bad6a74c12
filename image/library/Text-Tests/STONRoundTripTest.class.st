"
STON and JSON, written and read.
"
Class {
	#name : 'STONRoundTripTest',
	#superclass : 'TestCase',
	#category : 'Text-Tests',
	#package : 'Text-Tests'
}

{ #category : 'tests' }
STONRoundTripTest >> testForms [
	{
		#( 1 -2.5 nil true 'a''λ' #b #'c d' ). '[1,-2.5,nil,true,''a\''λ'',#b,#''c d'']'.
		1 / 3. '1/3'.
		1 @ 2. 'Point[1,2]'.
		#a -> 1. '#a:1'.
		{ #a -> 1 } asDictionary. '{#a:1}'.
		OrderedCollection with: $a. 'OrderedCollection[Character[''a'']]'.
		#[ 1 255 ]. 'ByteArray[''01ff'']'.
		Point. 'Class[#Point]'.
		Float infinity. 'Float[#infinity]' } pairsDo: [ :object :text |
		self assert: (STON toString: object) equals: text.
		self assert: (STON fromString: text) equals: object ]
]

{ #category : 'tests' }
STONRoundTripTest >> testRoundTrips [
	{ 1.5s2. 1 to: 9 by: 2. #( 1 1 2 ) asBag. #( 1 2 ) asSet. 1 @ 2 corner: 3 @ 4. UUID new. DateAndTime now. Date today. 90 seconds.
		Time hour: 1 minute: 2 second: 3.
		{ #b -> 1. #a -> 2 } asOrderedDictionary.
		'/a/b' asFileReference } do: [ :each |
		self assert: (STON fromString: (STON toStringPretty: each)) equals: each ]
]

{ #category : 'tests' }
STONRoundTripTest >> testSharingAndCycles [
	| list copy |
	list := Array new: 3.
	list at: 1 put: list; at: 2 put: (Set with: 1); at: 3 put: list second.
	self assert: (STON toString: list) equals: '[@1,Set[1],@2]'.
	copy := STON fromString: '[@1,Set[1],@2]'.
	self assert: copy first == copy.
	self assert: copy second == copy third.
	self should: [ STONJSON toString: list ] raise: STONWriterError
]

{ #category : 'tests' }
STONRoundTripTest >> testJson [
	self assert: (STONJSON toString: { #a -> { nil. 'x"' , String lf } } asDictionary) equals: '{"a":[null,"x\"\n"]}'.
	self assert: (STONJSON fromString: ' [1E2, -0.5e-1, "\ud83d\ude00", null] ') equals: #( 100.0 -0.05 '😀' nil ).
	self should: [ STONJSON fromString: 'Point[1,2]' ] raise: STONReaderError.
	self should: [ STONJSON toString: 1 @ 2 ] raise: STONWriterError
]

{ #category : 'tests' }
STONRoundTripTest >> testMalformed [
	#( '' '[1' '[1,]' '{1}' '''a' '@3' 'NoSuchClass{}' 'nul' '-' '1/0' '"\q"' '"\ud83d"' ) do: [ :each |
		self should: [ STON fromString: each ] raise: STONReaderError ]
]

{ #category : 'tests' }
STONRoundTripTest >> testNothingIsLost [
	{ Time hour: 1 minute: 2 second: 3 nanoSecond: 4. '2020-02-28' asDate translateTo: -5 hours. Point class.
	#( 1 3 2 ) asSortedCollection: #yourself descending } do: [ :each |
		self assert: (STON fromString: (STON toString: each)) equals: each ]
]

{ #category : 'tests' }
STONRoundTripTest >> testPharosForms [
	{ 'https://example.org/a/b.png' asUrl. 'URL[''https://example.org/a/b.png'']'.
	ZnMimeType textPlain. 'MimeType[''text/plain;charset=utf-8'']'.
	'/a/b' asPath. 'AbsolutePath[''a'',''b'']'.
	Color red. 'Color[#red]'.
	Color red alpha: 0.5. 'Color{#red:1.0,#green:0.0,#blue:0.0,#alpha:0.5}'.
	90 seconds. 'Duration{#nanos:0,#seconds:90}'.
	'ab' asText. 'Text{#string:''ab'',#runs:RunArray{#runs:[2],#values:[[]]}}'.
	#( 2 1 ) asSortedCollection. 'SortedCollection{#array:[1,2],#firstIndex:1,#lastIndex:2}' } pairsDo: [ :object :text |
		self assert: (STON toString: object) equals: text.
		self assert: (STON fromString: text) equals: object ]
]

{ #category : 'tests' }
STONRoundTripTest >> testTheFormsOfEarlierReleases [
	{ 'ZnUrl{#scheme:#https,#host:''h'',#segments:[''a'',''''],#query:[''x'':''1'',''x'':''2'',''y'':nil]}'. 'https://h/a/?x=1&x=2&y' asUrl.
	'ZnUrl{#scheme:#http,#host:''h'',#segments:[],#query:@2}'. 'http://h' asUrl.
	'RelativePath{#segments:[''a'',''b'']}'. 'a/b' asPath.
	'Text[Character[''a''],Character[''b'']]'. 'ab' asText.
	'Color{#red:1.0,#green:0.0,#blue:0.0,#alpha:1.0}'. Color red.
	'RunArray[1,1,2]'. RunArray withAll: #( 1 1 2 ).
	'SortedCollection[1,2]'. #( 1 2 ) asSortedCollection } pairsDo: [ :text :object | self assert: (STON fromString: text) equals: object ]
]

{ #category : 'tests' }
STONRoundTripTest >> testASortedCollectionKeepsItsOrder [
	{ STON toString: (#( 1 3 ) asSortedCollection: #yourself descending).
	'SortedCollection{#array:[nil,3,1,nil],#firstIndex:2,#lastIndex:3,#sortBlock:ReverseSortFunction{#baseSortFunction:DefaultSortFunction{}}}'.
	'SortedCollection{#sortBlock:ReverseSortFunction{#base:DefaultSortFunction{}},#elements:[3,1]}' } do: [ :each |
		self assert: ((STON fromString: each) add: 2; asArray) equals: #( 3 2 1 ) ]
]

{ #category : 'tests' }
STONRoundTripTest >> testATextKeepsItsAttributes [
	| text |
	text := 'abc' asText addAttribute: TextEmphasis bold from: 2 to: 3; addAttribute: (TextColor color: Color red) from: 3 to: 3; yourself.
	self assert: (STON fromString: (STON toString: text)) runs equals: text runs
]

{ #category : 'tests' }
STONRoundTripTest >> testAFileInMemoryStaysThere [
	| file copy |
	file := FileSystem memory root / 'a' contents: 'text'; yourself.
	copy := STON fromString: (STON toString: file).
	self deny: copy fileSystem isDiskFileSystem.
	self assert: copy contents equals: 'text'
]

{ #category : 'tests' }
STONRoundTripTest >> testComments [
	self
		assert: (STON fromStream: (STONCStyleCommentsSkipStream on: '[1/* a */2, ''\''/*b*/'', 1/3] // c' readStream))
		equals: { 12. '''/*b*/'. 1 / 3 }
]

{ #category : 'tests' }
STONRoundTripTest >> testEscapesAndLineEndings [
	self
		assert: (String streamContents: [ :out |
			(STONWriter on: out) escape: $/ with: '\/'; newLine: String lf; keepNewLines: true; nextPut: '/' , String crlf ])
		equals: '''\/' , String lf , ''''.
	self assert: ((STONReader on: '''\r''' readStream) newLine: String lf; convertNewLines: true; next) equals: String lf
]

{ #category : 'tests' }
STONRoundTripTest >> testAUUIDInEitherForm [
	| digits |
	digits := '''' , ('0' repeat: 32) , ''''.
	self assert: (STON toString: UUID nilUUID) equals: 'UUID{#uuidData:ByteArray[' , digits , ']}'.
	self assert: (STON fromString: 'UUID[' , digits , ']') equals: UUID nilUUID
]

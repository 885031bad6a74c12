"
Tests of TextStream.
"
Class {
	#name : 'TextWritingTest',
	#superclass : 'TestCase',
	#category : 'Text-Core-Tests',
	#package : 'Text-Core-Tests'
}

{ #category : 'tests' }
TextWritingTest >> testAttributesCoverWhatTheBlockWrites [
	| stream text |
	stream := TextStream on: (Text new: 1).
	stream nextPut: $a; withAttribute: #bold do: [ stream nextPutAll: 'bc' ]; nextPutAll: 'd'.
	stream nextPutAll: (Text string: 'e' attribute: #italic).
	text := stream contents.
	self assert: text asString equals: 'abcde'.
	self assert: ((1 to: 5) collect: [ :each | (text attributesAt: each) asArray ]) equals: #( ( ) ( bold ) ( bold ) ( ) ( italic ) )
]

{ #category : 'tests' }
TextWritingTest >> testAStringTakesNoAttributes [
	| stream |
	stream := TextStream with: 'a' copy.
	stream withAttribute: #bold do: [ stream nextPutAll: 'b' asText ].
	self assert: stream contents equals: 'ab'
]

{ #category : 'tests' }
TextWritingTest >> testAStreamKeepsAttributes [
	| text |
	text := Text streamContents: [ :out |
		out nextPutAll: 'a' asText allBold; nextPut: $λ.
		out withAttribute: #outer do: [ out withAttributes: #( #inner ) do: [ out nextPutAll: (String new: 200 withAll: $b) ]; cr ].
		out print: 7 ].
	self assert: text size equals: 204.
	self assert: (#( 1 2 3 202 203 204 ) collect: [ :each | text attributesAt: each ])
		equals: { { TextEmphasis bold }. #(  ). #( #inner #outer ). #( #inner #outer ). #( #outer ). #(  ) }
]

{ #category : 'tests' }
TextWritingTest >> testAStringStreamDropsThem [
	self assert: (String streamContents: [ :out | out withAttribute: #any do: [ out << 'a' ] ]) equals: 'a'
]

{ #category : 'tests' }
TextWritingTest >> testALaterColourWins [
	| text |
	text := 'a' asText makeAllColor: Color red; append: 'b' asText allBold; yourself.
	text makeAllColor: Color blue.
	self assert: (text attributesAt: 1) equals: { TextColor color: Color blue }.
	self assert: (text attributesAt: 2) equals: { TextEmphasis bold. TextColor color: Color blue }
]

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

"
Tests the streams over collections.
"
Class {
	#name : 'MemoryStreamTest',
	#superclass : 'TestCase',
	#category : 'Collections-Streams-Tests',
	#package : 'Collections-Streams-Tests'
}

{ #category : 'tests' }
MemoryStreamTest >> testReading [
	| stream |
	stream := 'one two--three' readStream.
	self
		assert: { stream upTo: $ . stream upToAll: '--'. stream peek. stream next: 9. stream next }
		equals: #('one' 'two' $t 'three' nil)
]

{ #category : 'tests' }
MemoryStreamTest >> testLinesEndInAnyWay [
	| stream |
	stream := #[97 13 10 98 13 99 10 10] asString readStream.
	self assert: ((1 to: 5) collect: [ :each | stream nextLine ]) equals: #('a' 'b' 'c' '' nil)
]

{ #category : 'tests' }
MemoryStreamTest >> testWritingWidensAString [
	self
		assert: (String streamContents: [ :out | out nextPutAll: 'a'; nextPut: $λ; nextPutAll: 'é😀'; print: 1 ])
		equals: 'aλé😀1'
]

{ #category : 'tests' }
MemoryStreamTest >> testWritingOverALiteralLeavesItAlone [
	| empty |
	empty := ''.
	self assert: (empty writeStream nextPutAll: 'abc'; contents) equals: 'abc'.
	self assert: ((WriteStream with: 'ab') nextPut: $c; contents) equals: 'abc'
]

{ #category : 'tests' }
MemoryStreamTest >> testReadingBackWhatWasWritten [
	| stream |
	stream := ReadWriteStream on: ByteArray new.
	stream int16: -2; uint32: 70000; reset.
	self assert: { stream int16. stream uint32. stream atEnd } equals: #(-2 70000 true)
]

{ #category : 'tests' }
MemoryStreamTest >> testALimitStopsTheWriter [
	self assert: (String streamContents: [ :out | [ out nextPutAll: 'abc' ] repeat ] limitedTo: 7) equals: 'abcabca'
]

{ #category : 'tests' }
MemoryStreamTest >> testNullStreamCounts [
	self assert: (NullStream new print: #(1 2); position) equals: 6
]

{ #category : 'tests' }
MemoryStreamTest >> testWritingANumberAsTextIsExplained [
	| text |
	text := [ String new writeStream nextPutAll: 42 ] on: Error do: [ :error | error messageText ].
	self assert: text equals: 'nextPutAll: needs a collection, not 42: use print: or nextPut:'
]

{ #category : 'tests' }
MemoryStreamTest >> testPadding [
	self assert: (ByteArray streamContents: [ :stream | stream nextPut: 1; padTo: 4 put: 0; padTo: 4 put: 9 ]) equals: #[ 1 0 0 0 ]
]

{ #category : 'tests' }
MemoryStreamTest >> testAReadStreamCanBeAimedAtAPartOfItsBuffer [
	| stream |
	stream := 'abcde' readStream.
	self assert: (stream setFrom: 2 to: 3; upToEnd) equals: 'bc'.
	self assert: (stream setFrom: 1 to: 5; upToEnd) equals: 'abcde'.
	self should: [ stream setFrom: 1 to: 6 ] raise: Error
]

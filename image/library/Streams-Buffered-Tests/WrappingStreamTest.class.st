"
The streams that add a buffer, or a way back, to another.
"
Class {
	#name : 'WrappingStreamTest',
	#superclass : 'TestCase',
	#category : 'Streams-Buffered-Tests',
	#package : 'Streams-Buffered-Tests'
}

{ #category : 'tests' }
WrappingStreamTest >> testReadingInBlocks [
	| device in |
	device := BlockDevice on: #[ 1 2 3 4 5 6 7 8 9 10 ].
	in := (ZnBufferedReadStream on: device) sizeBuffer: 4.
	self assert: { in next. in peek. in position. in uint16. device calls } equals: #( 1 2 1 515 1 ).
	self assert: { in upTo: 6. in back. in skip: -4; next. in upToEnd. in next } equals: #( #[ 4 5 ] 6 2 #[ 3 4 5 6 7 8 9 10 ] nil )
]

{ #category : 'tests' }
WrappingStreamTest >> testWritingInBlocks [
	| device |
	device := BlockDevice on: #[  ].
	ZnBufferedWriteStream on: device do: [ :out |
		out sizeBuffer: 4.
		1 to: 9 do: [ :each | out nextPut: each ].
		self assert: device calls equals: 2 ].
	self assert: device contents equals: #[ 1 2 3 4 5 6 7 8 9 ]
]

{ #category : 'tests' }
WrappingStreamTest >> testReadingAndWritingInTurn [
	| device |
	device := BlockDevice on: #[ 1 2 3 4 5 ].
	ZnBufferedReadWriteStream on: device do: [ :stream |
		stream next; nextPut: 20.
		self assert: stream next equals: 3.
		stream nextPut: 40 ].
	self assert: device contents equals: #[ 1 20 3 40 5 ]
]

{ #category : 'tests' }
WrappingStreamTest >> testTheLibrarysStreamsGetNoSecondBuffer [
	| text out |
	text := 'ab' readStream.
	out := String new writeStream.
	(ZnBufferedWriteStream on: out) nextPut: (ZnBufferedReadStream on: text) next.
	self assert: { text position. out contents } equals: #( 1 'a' )
]

{ #category : 'tests' }
WrappingStreamTest >> testLines [
	| in |
	in := ZnBufferedReadStream on: ('a' , String crlf , 'b' , String lf , String cr , 'c') readStream.
	self assert: ((1 to: 5) collect: [ :each | in nextLine ]) equals: #( 'a' 'b' '' 'c' nil )
]

{ #category : 'tests' }
WrappingStreamTest >> testGoingBack [
	| in |
	in := (ZnPositionableReadStream on: 'abcdefgh' readStream) sizeBuffer: 3.
	self assert: { in next: 4. in savingPositionDo: [ in next: 3 ]. in next. in back } equals: #( 'abcd' 'efg' $e $e ).
	self should: [ in position: 3 ] raise: SubscriptOutOfBounds.
	self assert: (in sizeBuffer: 8; upToEnd) equals: 'efgh'
]

{ #category : 'tests' }
WrappingStreamTest >> testLineEndingsForMail [
	self assert: (ZnCRLFReadStream on: #[ 1 10 13 10 13 2 ] readStream) upToEnd equals: #[ 1 13 10 13 10 13 10 2 ]
]

{ #category : 'tests' }
WrappingStreamTest >> testWhatOnlyTheWrappedStreamUnderstands [
	self assert: ((ZnBufferedReadStream on: 'a--b' readStream) upToAll: '--') equals: 'a'.
	self should: [ (ZnBufferedReadStream on: (BlockDevice on: #[ 1 ])) calls ] raise: MessageNotUnderstood
]

{ #category : 'tests' }
WrappingStreamTest >> testBytesOfAFixedSize [
	self assert: (ByteArray streamContents: [ :out | out nextBytesPutAll: (#[ 1 2 ] asByteArrayOfSize: 3); nextBytesPutAll: 'é' ]) equals: #[ 0 1 2 233 ].
	self should: [ #[ 1 2 ] asByteArrayOfSize: 1 ] raise: Error
]

{ #category : 'tests' }
WrappingStreamTest >> testAFloatFromItsHalves [
	self assert: (BoxedFloat64 basicNew at: 1 put: (-0.1 at: 1); at: 2 put: (-0.1 at: 2); * 1) equals: -0.1
]

"
The gzip, zlib and raw DEFLATE streams.
"
Class {
	#name : 'CompressedStreamTest',
	#superclass : 'TestCase',
	#category : 'Compression-Tests',
	#package : 'Compression-Tests'
}

{ #category : 'tests' }
CompressedStreamTest >> testGzipOnStrings [
	| packer packed |
	packer := GZipWriteStream on: String new.
	packer nextPutAll: 'abcabc'; << 'abc'; print: 1; tab; next: 2 put: $x; close.
	packed := packer encodedStream contents.
	self assert: (packed asByteArray first: 2) equals: #[ 31 139 ].
	self assert: (GZipReadStream on: packed) upToEnd equals: 'abcabcabc1' , String tab , 'xx'.
	self assert: 'é' zipped unzipped equals: 'é'.
	self should: [ (GZipWriteStream on: String new) nextPutAll: '€' ] raise: Error.
	self should: [ packer nextPut: $a ] raise: Error
]

{ #category : 'tests' }
CompressedStreamTest >> testReadsWhatOtherProgramsWrite [
	"From gzip with a file's name, and from zlib."
	self assert: (ByteArray readHexFrom: '1f8b080828f72c6b0003772e747874002b4f4d2b51288711006313eae20e000000') unzipped asString equals: 'weft weft weft'.
	self assert: (ZLibReadStream on: (ByteArray readHexFrom: '789c2b4f4d2b512887110028790563')) upToEnd asString equals: 'weft weft weft'
]

{ #category : 'tests' }
CompressedStreamTest >> testManyPiecesInEachFormat [
	| data |
	data := self sampleOf: 400000.
	{ GZipWriteStream. GZipReadStream. ZLibWriteStream. ZLibReadStream. DeflateStream. InflateStream } pairsDo: [ :writer :reader |
		| packed |
		packed := (writer on: ByteArray new) nextPutAll: (data first: 10); flush; nextPutAll: (data allButFirst: 10); contents.
		self assert: packed size < (data size // 2).
		self assert: (reader on: packed) upToEnd = data ]
]

{ #category : 'tests' }
CompressedStreamTest >> testFlushedDataCanBeRead [
	| packer |
	packer := GZipWriteStream on: String new.
	packer nextPutAll: 'so far'; flush.
	self assert: ((GZipReadStream on: packer encodedStream contents) next: 6) equals: 'so far'
]

{ #category : 'tests' }
CompressedStreamTest >> testMovingThroughTheWindow [
	| data in |
	data := self sampleOf: 200000.
	in := GZipReadStream on: data zipped.
	in skip: 65536; peek; skip: -2.
	self assert: (in next: 4) equals: (data copyFrom: 65535 to: 65538).
	in position: 150000.
	self assert: { in next. in position. in size. in upToEnd size } equals: { data at: 150001. 150001. 200000. 49999 }.
	self should: [ in reset ] raise: Error
]

{ #category : 'tests' }
CompressedStreamTest >> testLinesAndSearches [
	| in |
	in := GZipReadStream on: ('a' , String crlf , 'b--c==d') zipped.
	self assert: { in nextLine. in upToAll: '--'. in match: '=='. in upToEnd } equals: #( 'a' 'b' true 'd' )
]

{ #category : 'tests' }
CompressedStreamTest >> testMembersReadAsOne [
	self assert: (#[ 1 ] zipped , #[ ] zipped , #[ 2 ] zipped , #[ 0 0 0 ]) unzipped equals: #[ 1 2 ]
]

{ #category : 'tests' }
CompressedStreamTest >> testTheLimitStopsABomb [
	| packed in |
	packed := (ByteArray new: 1000000) zipped.
	self assert: ((GZipReadStream on: packed) maximumSize: 1000000; upToEnd) size equals: 1000000.
	#( upToEnd size setToEnd ) do: [ :each |
		in := (GZipReadStream on: packed , packed) maximumSize: 1000001.
		self should: [ in perform: each ] raise: InflateLimitExceeded.
		self should: [ in upToEnd ] raise: InflateError ]
]

{ #category : 'tests' }
CompressedStreamTest >> testEveryCutIsAnError [
	| packed |
	packed := (self sampleOf: 60) zipped.
	0 to: packed size - 1 do: [ :size | self should: [ (packed first: size) unzipped ] raise: InflateError ].
	self should: [ (InflateStream on: #[ 255 255 ]) upToEnd ] raise: InflateError
]

{ #category : 'tests' }
CompressedStreamTest >> testAWrongChecksumMayBeResumed [
	| packed |
	packed := #[ 1 2 3 ] zipped.
	packed at: packed size - 4 put: ((packed at: packed size - 4) bitXor: 1).
	self should: [ packed unzipped ] raise: CRCError.
	self assert: ([ packed unzipped ] on: CRCError do: [ :error | error resume ]) equals: #[ 1 2 3 ]
]

{ #category : 'private' }
CompressedStreamTest >> sampleOf: size [
	^ (1 to: size) collect: [ :each | each * each // 1000 \\ 7 ] as: ByteArray
]

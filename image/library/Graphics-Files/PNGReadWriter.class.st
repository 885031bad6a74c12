"
The chunks of a PNG file. I read every colour type and depth, interlaced or not, and write 8-bit RGBA.
Of the optional chunks only transparency counts: gamma, colour profiles and animation are passed over.
"
Class {
	#name : 'PNGReadWriter',
	#superclass : 'ImageReadWriter',
	#category : 'Graphics-Files',
	#package : 'Graphics-Files'
}

{ #category : 'testing' }
PNGReadWriter >> understandsImageFormat [
	^ (stream next: 8) asByteArray = self signature
]

{ #category : 'accessing' }
PNGReadWriter >> nextImage [
	| chunks |
	self understandsImageFormat ifFalse: [ ^ UnrecognizedImageFormatError signal: 'The image is not a PNG' ].
	chunks := self nextChunks.
	^ (PNGDecoder header: (chunks at: 'IHDR' ifAbsent: [ #[] ]))
		palette: (chunks at: 'PLTE' ifAbsent: [ #[] ]) transparency: (chunks at: 'tRNS' ifAbsent: [ #[] ]);
		formFrom: (ZLibReadStream on: (chunks at: 'IDAT' ifAbsent: [ PNGDecoder refuse: 'it has no pixels' ]))
]

{ #category : 'accessing' }
PNGReadWriter >> nextPutImage: aForm [
	aForm bits ifEmpty: [ ^ self error: 'A PNG needs at least one pixel' ].
	stream nextPutAll: self signature.
	self
		nextPutChunk: 'IHDR' data: (aForm width asByteArrayOfSize: 4) , (aForm height asByteArrayOfSize: 4) , #[ 8 6 0 0 0 ];
		nextPutChunk: 'IDAT' data: (self compressedRowsOf: aForm);
		nextPutChunk: 'IEND' data: #[]
]

{ #category : 'private' }
PNGReadWriter >> signature [
	^ #[ 137 80 78 71 13 10 26 10 ]
]

{ #category : 'private' }
PNGReadWriter >> nextChunks [
	"The data by type of chunk. That of chunks of one type is joined."
	| parts chunk |
	parts := Dictionary new.
	[ (chunk := self nextChunk) key = 'IEND' ] whileFalse: [
		(parts at: chunk key ifAbsentPut: [ ByteArray new writeStream ]) nextPutAll: chunk value ].
	^ parts collect: [ :each | each contents ]
]

{ #category : 'private' }
PNGReadWriter >> nextChunk [
	| body type |
	body := self nextBytes: (self nextBytes: 4) asInteger + 4.
	(self nextBytes: 4) = (self checksumOf: body) ifFalse: [ PNGDecoder refuse: 'a checksum is wrong' ].
	type := (body first: 4) asString.
	(type first isUppercase and: [ (#( 'IHDR' 'PLTE' 'IDAT' 'IEND' ) includes: type) not ]) ifTrue: [
		PNGDecoder refuse: 'it needs the unknown chunk ' , type ].
	^ type -> (body allButFirst: 4)
]

{ #category : 'private' }
PNGReadWriter >> nextBytes: count [
	| bytes |
	bytes := (stream next: count) asByteArray.
	^ bytes size = count ifTrue: [ bytes ] ifFalse: [ PNGDecoder refuse: 'it is cut short' ]
]

{ #category : 'private' }
PNGReadWriter >> nextPutChunk: type data: bytes [
	| body |
	body := type asByteArray , bytes.
	stream nextPutAll: (bytes size asByteArrayOfSize: 4); nextPutAll: body; nextPutAll: (self checksumOf: body)
]

{ #category : 'private' }
PNGReadWriter >> checksumOf: bytes [
	^ (CRC continue: 0 with: bytes) asByteArrayOfSize: 4
]

{ #category : 'private' }
PNGReadWriter >> compressedRowsOf: aForm [
	| rows |
	rows := ByteArray streamContents: [ :out |
		aForm bits withIndexDo: [ :pixel :index |
			index - 1 \\ aForm width = 0 ifTrue: [ out nextPut: 0 "The row has no filter." ].
			#( 3 2 1 4 ) do: [ :each | out nextPut: (pixel byteAt: each) ] ] ].
	^ ByteArray streamContents: [ :out | (ZLibWriteStream on: out) nextPutAll: rows; finish ]
]

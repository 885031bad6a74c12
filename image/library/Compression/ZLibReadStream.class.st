"
Reads the zlib format (RFC 1950), which HTTP calls deflate. Preset dictionaries are not supported.
"
Class {
	#name : 'ZLibReadStream',
	#superclass : 'FastInflateStream',
	#category : 'Compression',
	#package : 'Compression'
}

{ #category : 'container' }
ZLibReadStream >> readHeader [
	| header |
	header := (inflater nextBytes: 2) asInteger.
	(header \\ 31 = 0 and: [ (header bitAnd: 16r8F20) = 16r0800 ]) ifFalse: [ ^ InflateError signal: 'The data is not in zlib format' ].
	crc := 1
]

{ #category : 'container' }
ZLibReadStream >> updateCrcWith: bytes [
	crc := Adler32 update: crc from: 1 to: bytes size in: bytes
]

{ #category : 'container' }
ZLibReadStream >> verifyCrc [
	self expect: (crc asByteArrayOfSize: 4) named: 'checksum'
]

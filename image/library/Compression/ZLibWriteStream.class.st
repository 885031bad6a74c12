"
Writes the zlib format (RFC 1950), which HTTP calls deflate.
"
Class {
	#name : 'ZLibWriteStream',
	#superclass : 'ZipWriteStream',
	#category : 'Compression',
	#package : 'Compression'
}

{ #category : 'container' }
ZLibWriteStream >> writeHeader [
	crc := 1.
	self emit: #[ 16r78 16r9C ]
]

{ #category : 'container' }
ZLibWriteStream >> updateCrcWith: bytes [
	crc := Adler32 update: crc from: 1 to: bytes size in: bytes
]

{ #category : 'container' }
ZLibWriteStream >> writeFooter [
	self emit: (crc asByteArrayOfSize: 4)
]

"
Writes the gzip format (RFC 1952), with no name and no time, so that equal contents give equal bytes.
"
Class {
	#name : 'GZipWriteStream',
	#superclass : 'ZipWriteStream',
	#category : 'Compression',
	#package : 'Compression'
}

{ #category : 'container' }
GZipWriteStream >> writeHeader [
	self emit: #[ 31 139 8 0 0 0 0 0 0 3 ]
]

{ #category : 'container' }
GZipWriteStream >> writeFooter [
	{ crc. bytesWritten bitAnd: 16rFFFFFFFF } do: [ :each | self emit: (each asByteArrayOfSize: 4) reversed ]
]

"
Reads raw DEFLATE data whose CRC-32 is known from elsewhere, as in a zip archive.
"
Class {
	#name : 'ZipReadStream',
	#superclass : 'FastInflateStream',
	#instVars : [
		'expectedCrc'
	],
	#category : 'Compression',
	#package : 'Compression'
}

{ #category : 'accessing' }
ZipReadStream >> expectedCrc: anInteger [
	expectedCrc := anInteger
]

{ #category : 'container' }
ZipReadStream >> verifyCrc [
	(expectedCrc isNil or: [ expectedCrc = crc ]) ifFalse: [ self crcError: 'The checksum of the compressed data is wrong' ]
]

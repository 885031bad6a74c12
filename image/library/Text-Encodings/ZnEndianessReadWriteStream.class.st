"
Reads and writes little-endian numbers on a stream of bytes.
"
Class {
	#name : 'ZnEndianessReadWriteStream',
	#superclass : 'Object',
	#instVars : [
		'stream'
	],
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'instance creation' }
ZnEndianessReadWriteStream class >> on: aStream [
	^ self new on: aStream
]

{ #category : 'instance creation' }
ZnEndianessReadWriteStream class >> on: aStream do: aBlock [
	^ aBlock value: (self on: aStream)
]

{ #category : 'initialization' }
ZnEndianessReadWriteStream >> on: aStream [
	stream := aStream
]

{ #category : 'accessing' }
ZnEndianessReadWriteStream >> nextLittleEndianNumber: byteCount [
	^ (stream next: byteCount) asByteArray reversed asInteger
]

{ #category : 'accessing' }
ZnEndianessReadWriteStream >> nextLittleEndianNumber: byteCount put: anInteger [
	stream nextPutAll: (anInteger asByteArrayOfSize: byteCount) reversed
]

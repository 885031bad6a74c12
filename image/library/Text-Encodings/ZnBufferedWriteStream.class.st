"
The name by which programs ask for buffered writing. Every stream here has a buffer already, so it is used as it is.
"
Class {
	#name : 'ZnBufferedWriteStream',
	#superclass : 'Object',
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'instance creation' }
ZnBufferedWriteStream class >> on: aStream [
	^ aStream
]

{ #category : 'instance creation' }
ZnBufferedWriteStream class >> on: aStream do: aBlock [
	| result |
	result := aBlock value: aStream.
	aStream flush.
	^ result
]

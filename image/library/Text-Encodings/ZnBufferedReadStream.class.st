"
The name by which programs ask for buffered reading. Every stream here has a buffer already, so it is used as it is.
"
Class {
	#name : 'ZnBufferedReadStream',
	#superclass : 'Object',
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'instance creation' }
ZnBufferedReadStream class >> on: aStream [
	^ aStream
]

{ #category : 'instance creation' }
ZnBufferedReadStream class >> on: aStream do: aBlock [
	^ aBlock value: aStream
]

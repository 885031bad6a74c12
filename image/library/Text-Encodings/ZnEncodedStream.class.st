"
Characters over a stream of bytes, in UTF-8 unless another encoding is named. Positions and sizes count bytes.
"
Class {
	#name : 'ZnEncodedStream',
	#superclass : 'Stream',
	#instVars : [
		'stream',
		'encoder'
	],
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'instance creation' }
ZnEncodedStream class >> on: bytes [
	^ self on: bytes encoding: ZnCharacterEncoder utf8
]

{ #category : 'instance creation' }
ZnEncodedStream class >> on: bytes encoding: encoding [
	^ self basicNew setStream: bytes binaryStream encoder: encoding asZnCharacterEncoder
]

{ #category : 'accessing' }
ZnEncodedStream class >> defaultEncoder [
	^ ZnCharacterEncoder utf8
]

{ #category : 'initialization' }
ZnEncodedStream >> setStream: bytes encoder: anEncoder [
	stream := bytes.
	encoder := anEncoder
]

{ #category : 'accessing' }
ZnEncodedStream >> wrappedStream [
	^ stream
]

{ #category : 'accessing' }
ZnEncodedStream >> binaryStream [
	^ stream
]

{ #category : 'accessing' }
ZnEncodedStream >> encoder [
	^ encoder
]

{ #category : 'accessing' }
ZnEncodedStream >> encoder: encoding [
	encoder := encoding asZnCharacterEncoder
]

{ #category : 'accessing' }
ZnEncodedStream >> collectionSpecies [
	^ String
]

{ #category : 'accessing' }
ZnEncodedStream >> size [
	^ stream size
]

{ #category : 'accessing' }
ZnEncodedStream >> encoding: encoding [
	self encoder: encoding
]

{ #category : 'positioning' }
ZnEncodedStream >> position [
	^ stream position
]

{ #category : 'positioning' }
ZnEncodedStream >> position: anInteger [
	stream position: anInteger
]

{ #category : 'positioning' }
ZnEncodedStream >> reset [
	self position: 0
]

{ #category : 'positioning' }
ZnEncodedStream >> setToEnd [
	self position: self size
]

{ #category : 'closing' }
ZnEncodedStream >> close [
	stream close
]

{ #category : 'closing' }
ZnEncodedStream >> closed [
	^ stream closed
]

{ #category : 'closing' }
ZnEncodedStream >> isOpen [
	^ self closed not
]

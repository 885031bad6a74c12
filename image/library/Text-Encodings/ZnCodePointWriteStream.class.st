"
Writes code points, given as Integers, as encoded text.
"
Class {
	#name : 'ZnCodePointWriteStream',
	#superclass : 'ZnCharacterWriteStream',
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'writing' }
ZnCodePointWriteStream >> nextPut: code [
	encoder nextPutCodePoint: code toStream: stream.
	^ code
]

{ #category : 'writing' }
ZnCodePointWriteStream >> nextPutAll: codes [
	stream nextPutAll: (encoder encodeCodePoints: codes).
	^ codes
]

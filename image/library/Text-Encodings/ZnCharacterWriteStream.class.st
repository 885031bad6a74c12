"
Writes characters to a stream of bytes.
"
Class {
	#name : 'ZnCharacterWriteStream',
	#superclass : 'ZnEncodedStream',
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'writing' }
ZnCharacterWriteStream >> nextPut: aCharacter [
	encoder nextPut: aCharacter toStream: stream.
	^ aCharacter
]

{ #category : 'writing' }
ZnCharacterWriteStream >> nextPutAll: aString [
	stream nextPutAll: (encoder encodeString: aString).
	^ aString
]

{ #category : 'writing' }
ZnCharacterWriteStream >> next: count putAll: aString startingAt: start [
	self nextPutAll: (aString copyFrom: start to: start + count - 1).
	^ aString
]

{ #category : 'writing' }
ZnCharacterWriteStream >> flush [
	stream flush
]

{ #category : 'writing' }
ZnCharacterWriteStream >> truncate [
	stream truncate
]

{ #category : 'writing' }
ZnCharacterWriteStream >> truncate: size [
	stream truncate: size
]

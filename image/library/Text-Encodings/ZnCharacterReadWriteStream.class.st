"
Reads and writes characters on one positionable stream of bytes.
"
Class {
	#name : 'ZnCharacterReadWriteStream',
	#superclass : 'ZnCharacterReadStream',
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'testing' }
ZnCharacterReadWriteStream >> isReadOnly [
	^ false
]

{ #category : 'writing' }
ZnCharacterReadWriteStream >> nextPut: aCharacter [
	self nextPutAll: aCharacter asString.
	^ aCharacter
]

{ #category : 'writing' }
ZnCharacterReadWriteStream >> nextPutAll: aString [
	peeked ifNotNil: [ self position: self position ].
	stream nextPutAll: (encoder encodeString: aString).
	^ aString
]

{ #category : 'writing' }
ZnCharacterReadWriteStream >> flush [
	stream flush
]

{ #category : 'writing' }
ZnCharacterReadWriteStream >> truncate [
	stream truncate
]

{ #category : 'writing' }
ZnCharacterReadWriteStream >> truncate: size [
	stream truncate: size
]

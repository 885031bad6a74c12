"
A String of Latin-1 characters, one to a byte. Storing any other character turns it into a WideString,
which costs a pass over the heap.
"
Class {
	#name : 'ByteString',
	#superclass : 'String',
	#type : 'bytes',
	#category : 'Collections-Strings',
	#package : 'Collections-Strings'
}

{ #category : 'instance creation' }
ByteString class >> new: size [
	<primitive: 71>
	^ self basicNew: size
]

{ #category : 'accessing' }
ByteString >> at: index put: aCharacter [
	<primitive: 64>
	| wide |
	(aCharacter isCharacter and: [ aCharacter asInteger > 255 and: [ self isReadOnlyObject not ] ]) ifFalse: [
		^ super at: index put: aCharacter ].
	wide := self asWideString.
	wide at: index put: aCharacter.
	self becomeForward: wide.
	^ aCharacter
]

{ #category : 'testing' }
ByteString >> isByteString [
	^ true
]

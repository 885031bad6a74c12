"
Gathers small writes, and gives them to another stream in blocks. A stream that has a buffer of its own is written directly, and then buffer is nil.
"
Class {
	#name : 'ZnBufferedWriteStream',
	#superclass : 'WrappingStream',
	#instVars : [
		'buffer',
		'bufferSize'
	],
	#category : 'Streams-Buffered',
	#package : 'Streams-Buffered'
}

{ #category : 'initialization' }
ZnBufferedWriteStream >> on: aStream [
	super on: aStream.
	bufferSize := self defaultBufferSize.
	self wrapsBufferedStream ifFalse: [ buffer := self collectionSpecies new writeStream ]
]

{ #category : 'initialization' }
ZnBufferedWriteStream >> sizeBuffer: size [
	self flushBuffer.
	bufferSize := size
]

{ #category : 'accessing' }
ZnBufferedWriteStream >> bufferSize [
	^ bufferSize
]

{ #category : 'accessing' }
ZnBufferedWriteStream >> size [
	self flushBuffer.
	^ stream size
]

{ #category : 'accessing' }
ZnBufferedWriteStream >> contents [
	self flushBuffer.
	^ stream contents
]

{ #category : 'writing' }
ZnBufferedWriteStream >> nextPut: anObject [
	(buffer ifNil: [ stream ]) nextPut: anObject.
	self flushBufferIfFull.
	^ anObject
]

{ #category : 'writing' }
ZnBufferedWriteStream >> nextPutAll: aCollection [
	(buffer ifNil: [ stream ]) nextPutAll: aCollection.
	self flushBufferIfFull.
	^ aCollection
]

{ #category : 'writing' }
ZnBufferedWriteStream >> cr [
	"The standard streams have a line ending of their own."
	buffer ifNil: [ stream cr ] ifNotNil: [ super cr ]
]

{ #category : 'writing' }
ZnBufferedWriteStream >> flush [
	self flushBuffer.
	stream flush
]

{ #category : 'writing' }
ZnBufferedWriteStream >> finish [
	self flushBuffer
]

{ #category : 'writing' }
ZnBufferedWriteStream >> flushBuffer [
	| block |
	(buffer isNil or: [ buffer position = 0 ]) ifTrue: [ ^ self ].
	block := buffer contents.
	buffer := block copyEmpty writeStream.
	stream next: block size putAll: block startingAt: 1
]

{ #category : 'writing' }
ZnBufferedWriteStream >> flushBufferIfFull [
	(buffer notNil and: [ buffer position >= bufferSize ]) ifTrue: [ self flushBuffer ]
]

{ #category : 'writing' }
ZnBufferedWriteStream >> truncate [
	self truncate: 0
]

{ #category : 'writing' }
ZnBufferedWriteStream >> truncate: size [
	self flushBuffer.
	stream truncate: size
]

{ #category : 'positioning' }
ZnBufferedWriteStream >> position [
	self flushBuffer.
	^ stream position
]

{ #category : 'positioning' }
ZnBufferedWriteStream >> position: anInteger [
	self flushBuffer.
	stream position: anInteger
]

{ #category : 'positioning' }
ZnBufferedWriteStream >> reset [
	self position: 0
]

{ #category : 'positioning' }
ZnBufferedWriteStream >> setToEnd [
	self flushBuffer.
	stream setToEnd
]

{ #category : 'closing' }
ZnBufferedWriteStream >> close [
	self flushBuffer.
	stream close
]

{ #category : 'private' }
ZnBufferedWriteStream >> passesThrough [
	^ buffer isNil
]

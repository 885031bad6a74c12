"
Reads and writes one positionable stream in turn, each from where the other stopped.
"
Class {
	#name : 'ZnBufferedReadWriteStream',
	#superclass : 'BulkStream',
	#instVars : [
		'readStream',
		'writeStream',
		'lastRead'
	],
	#category : 'Streams-Buffered',
	#package : 'Streams-Buffered'
}

{ #category : 'instance creation' }
ZnBufferedReadWriteStream class >> on: aStream [
	^ self new on: aStream; yourself
]

{ #category : 'instance creation' }
ZnBufferedReadWriteStream class >> on: aStream do: aBlock [
	"Flushes what aBlock wrote, and leaves aStream open."
	| wrapper |
	wrapper := self on: aStream.
	^ (aBlock value: wrapper) in: [ :result | wrapper flush. result ]
]

{ #category : 'initialization' }
ZnBufferedReadWriteStream >> on: aStream [
	readStream := ZnBufferedReadStream on: aStream.
	writeStream := ZnBufferedWriteStream on: aStream.
	lastRead := false
]

{ #category : 'initialization' }
ZnBufferedReadWriteStream >> sizeBuffer: size [
	readStream sizeBuffer: size.
	writeStream sizeBuffer: size
]

{ #category : 'accessing' }
ZnBufferedReadWriteStream >> wrappedStream [
	^ readStream wrappedStream
]

{ #category : 'accessing' }
ZnBufferedReadWriteStream >> collectionSpecies [
	^ readStream collectionSpecies
]

{ #category : 'accessing' }
ZnBufferedReadWriteStream >> size [
	^ writeStream size
]

{ #category : 'testing' }
ZnBufferedReadWriteStream >> isBinary [
	^ readStream isBinary
]

{ #category : 'testing' }
ZnBufferedReadWriteStream >> isReadOnly [
	^ false
]

{ #category : 'reading' }
ZnBufferedReadWriteStream >> next [
	^ self reader next
]

{ #category : 'reading' }
ZnBufferedReadWriteStream >> next: count [
	^ self reader next: count
]

{ #category : 'reading' }
ZnBufferedReadWriteStream >> peek [
	^ self reader peek
]

{ #category : 'reading' }
ZnBufferedReadWriteStream >> atEnd [
	^ self reader atEnd
]

{ #category : 'reading' }
ZnBufferedReadWriteStream >> upTo: anObject [
	^ self reader upTo: anObject
]

{ #category : 'reading' }
ZnBufferedReadWriteStream >> upToEnd [
	^ self reader upToEnd
]

{ #category : 'writing' }
ZnBufferedReadWriteStream >> nextPut: anObject [
	^ self writer nextPut: anObject
]

{ #category : 'writing' }
ZnBufferedReadWriteStream >> nextPutAll: aCollection [
	^ self writer nextPutAll: aCollection
]

{ #category : 'writing' }
ZnBufferedReadWriteStream >> flush [
	writeStream flush
]

{ #category : 'writing' }
ZnBufferedReadWriteStream >> truncate [
	self truncate: 0
]

{ #category : 'writing' }
ZnBufferedReadWriteStream >> truncate: size [
	self writer truncate: size
]

{ #category : 'positioning' }
ZnBufferedReadWriteStream >> position [
	^ self reader position
]

{ #category : 'positioning' }
ZnBufferedReadWriteStream >> position: anInteger [
	self reader position: anInteger
]

{ #category : 'positioning' }
ZnBufferedReadWriteStream >> skip: count [
	self position: self position + count
]

{ #category : 'positioning' }
ZnBufferedReadWriteStream >> reset [
	self position: 0
]

{ #category : 'positioning' }
ZnBufferedReadWriteStream >> setToEnd [
	self reader setToEnd
]

{ #category : 'closing' }
ZnBufferedReadWriteStream >> close [
	writeStream close
]

{ #category : 'closing' }
ZnBufferedReadWriteStream >> closed [
	^ writeStream closed
]

{ #category : 'private' }
ZnBufferedReadWriteStream >> reader [
	lastRead ifFalse: [ writeStream flushBuffer. lastRead := true ].
	^ readStream
]

{ #category : 'private' }
ZnBufferedReadWriteStream >> writer [
	lastRead ifTrue: [ readStream giveBackBuffer. lastRead := false ].
	^ writeStream
]

"
Writes each collection that it is given as a chunk. Single elements wait in pending for the next collection or flush.
"
Class {
	#name : 'ZnChunkedWriteStream',
	#superclass : 'Stream',
	#instVars : [
		'stream',
		'pending',
		'isFinished'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnChunkedWriteStream class >> on: aStream [
	^ self basicNew setStream: aStream
]

{ #category : 'testing' }
ZnChunkedWriteStream >> isBinary [
	^ true
]

{ #category : 'writing' }
ZnChunkedWriteStream >> nextPut: anElement [
	pending nextPut: anElement asInteger.
	pending position >= 16384 ifTrue: [ self writePending ]
]

{ #category : 'writing' }
ZnChunkedWriteStream >> nextPutAll: elements [
	self writePending; writeChunk: elements
]

{ #category : 'writing' }
ZnChunkedWriteStream >> next: count putAll: elements startingAt: start [
	self nextPutAll: (elements copyFrom: start to: start + count - 1)
]

{ #category : 'writing' }
ZnChunkedWriteStream >> flush [
	self writePending.
	stream flush
]

{ #category : 'writing' }
ZnChunkedWriteStream >> finish [
	"Ends the body, and leaves the stream under me open."
	isFinished ifTrue: [ ^ self ].
	self writePending.
	isFinished := true.
	stream nextPutAll: #[ 48 13 10 13 10 ]
]

{ #category : 'writing' }
ZnChunkedWriteStream >> close [
	self finish; flush
]

{ #category : 'private' }
ZnChunkedWriteStream >> setStream: aStream [
	stream := ZnBivalentWriteStream for: aStream.
	pending := WriteStream on: ByteArray new.
	isFinished := false
]

{ #category : 'private' }
ZnChunkedWriteStream >> writePending [
	pending position = 0 ifTrue: [ ^ self ].
	self writeChunk: pending contents.
	pending := WriteStream on: ByteArray new
]

{ #category : 'private' }
ZnChunkedWriteStream >> writeChunk: elements [
	elements isEmpty ifTrue: [ ^ self ].
	stream nextPutAll: (elements size printStringBase: 16); nextPutAll: #[ 13 10 ]; nextPutAll: elements; nextPutAll: #[ 13 10 ]
]

"
A stream that adds something to another, and has its kind of elements.
"
Class {
	#name : 'WrappingStream',
	#superclass : 'BulkStream',
	#instVars : [
		'stream'
	],
	#category : 'Streams-Buffered',
	#package : 'Streams-Buffered'
}

{ #category : 'instance creation' }
WrappingStream class >> on: aStream [
	^ self new on: aStream; yourself
]

{ #category : 'instance creation' }
WrappingStream class >> on: aStream do: aBlock [
	"Flushes what aBlock wrote, and leaves aStream open."
	| wrapper |
	wrapper := self on: aStream.
	^ (aBlock value: wrapper) in: [ :result | wrapper flush. result ]
]

{ #category : 'initialization' }
WrappingStream >> on: aStream [
	stream := aStream
]

{ #category : 'accessing' }
WrappingStream >> wrappedStream [
	^ stream
]

{ #category : 'accessing' }
WrappingStream >> collectionSpecies [
	(stream respondsTo: #collectionSpecies) ifTrue: [ ^ stream collectionSpecies ].
	^ self isBinary ifTrue: [ ByteArray ] ifFalse: [ String ]
]

{ #category : 'accessing' }
WrappingStream >> defaultBufferSize [
	^ 65536
]

{ #category : 'accessing' }
WrappingStream >> size [
	^ stream size
]

{ #category : 'testing' }
WrappingStream >> isBinary [
	^ stream isBinary
]

{ #category : 'closing' }
WrappingStream >> close [
	stream close
]

{ #category : 'closing' }
WrappingStream >> closed [
	^ stream closed
]

{ #category : 'forwarding' }
WrappingStream >> doesNotUnderstand: aMessage [
	"While I only pass elements on, I can do all that my stream can."
	^ (self passesThrough and: [ stream respondsTo: aMessage selector ])
		ifTrue: [ aMessage sendTo: stream ]
		ifFalse: [ super doesNotUnderstand: aMessage ]
]

{ #category : 'private' }
WrappingStream >> wrapsBufferedStream [
	"The library's streams are in memory or have a buffer. A second one would only wait for input that is not needed yet,
	and hold output back from the flush at the end of the program."
	^ stream class isLibraryClass
]

{ #category : 'private' }
WrappingStream >> passesThrough [
	^ false
]

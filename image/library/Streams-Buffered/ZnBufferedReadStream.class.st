"
Reads another stream in blocks, and so needs only its readInto:startingAt:count:. A stream that has a buffer of its own is read directly.
The elements of buffer after position and up to limit are still to be read.
"
Class {
	#name : 'ZnBufferedReadStream',
	#superclass : 'WrappingStream',
	#instVars : [
		'buffer',
		'position',
		'limit',
		'readsAhead'
	],
	#category : 'Streams-Buffered',
	#package : 'Streams-Buffered'
}

{ #category : 'initialization' }
ZnBufferedReadStream >> on: aStream [
	super on: aStream.
	position := limit := 0.
	readsAhead := self wrapsBufferedStream not
]

{ #category : 'initialization' }
ZnBufferedReadStream >> sizeBuffer: size [
	| unread |
	unread := self takeBuffered: limit - position.
	buffer := (self collectionSpecies new: (size max: unread size)) replaceFrom: 1 to: unread size with: unread startingAt: 1; yourself.
	position := 0.
	limit := unread size
]

{ #category : 'reading' }
ZnBufferedReadStream >> next [
	readsAhead ifFalse: [ ^ stream next ].
	^ self atEnd ifFalse: [ buffer at: (position := position + 1) ]
]

{ #category : 'reading' }
ZnBufferedReadStream >> peek [
	readsAhead ifFalse: [ ^ stream peek ].
	^ self atEnd ifFalse: [ buffer at: position + 1 ]
]

{ #category : 'reading' }
ZnBufferedReadStream >> atEnd [
	readsAhead ifFalse: [ ^ stream atEnd ].
	position = limit ifTrue: [ self nextBuffer ].
	^ position = limit
]

{ #category : 'reading' }
ZnBufferedReadStream >> next: count [
	readsAhead ifFalse: [ ^ stream next: count ].
	^ self collectionSpecies streamContents: [ :out |
		[ out position = count or: [ self atEnd ] ] whileFalse: [ out nextPutAll: (self takeBuffered: count - out position) ] ]
]

{ #category : 'reading' }
ZnBufferedReadStream >> upTo: anObject [
	^ readsAhead ifTrue: [ super upTo: anObject ] ifFalse: [ stream upTo: anObject ]
]

{ #category : 'reading' }
ZnBufferedReadStream >> upToEnd [
	^ readsAhead ifTrue: [ super upToEnd ] ifFalse: [ stream upToEnd ]
]

{ #category : 'reading' }
ZnBufferedReadStream >> nextLine [
	^ readsAhead ifTrue: [ super nextLine ] ifFalse: [ stream nextLine ]
]

{ #category : 'positioning' }
ZnBufferedReadStream >> position [
	^ stream position - (limit - position)
]

{ #category : 'positioning' }
ZnBufferedReadStream >> position: anInteger [
	stream position: anInteger.
	self discardBuffer
]

{ #category : 'positioning' }
ZnBufferedReadStream >> skip: count [
	count >= 0 ifTrue: [ self next: count. ^ self ].
	position + count >= 0 ifTrue: [ position := position + count ] ifFalse: [ self position: self position + count ]
]

{ #category : 'positioning' }
ZnBufferedReadStream >> back [
	"Steps back over one element and answers it."
	readsAhead ifFalse: [ (stream respondsTo: #back) ifTrue: [ ^ stream back ] ].
	^ self skip: -1; peek
]

{ #category : 'positioning' }
ZnBufferedReadStream >> reset [
	self position: 0
]

{ #category : 'positioning' }
ZnBufferedReadStream >> setToEnd [
	stream setToEnd.
	self discardBuffer
]

{ #category : 'positioning' }
ZnBufferedReadStream >> discardBuffer [
	position := limit := 0
]

{ #category : 'positioning' }
ZnBufferedReadStream >> giveBackBuffer [
	"Leaves the wrapped stream at my position."
	position < limit ifTrue: [ self position: self position ].
	self discardBuffer
]

{ #category : 'writing' }
ZnBufferedReadStream >> nextPut: anObject [
	"For the stream to refuse, in its own way."
	^ stream nextPut: anObject
]

{ #category : 'private' }
ZnBufferedReadStream >> nextBuffer [
	buffer ifNil: [ self sizeBuffer: self defaultBufferSize ].
	self discardBuffer.
	stream atEnd ifFalse: [ limit := stream readInto: buffer startingAt: 1 count: buffer size ]
]

{ #category : 'private' }
ZnBufferedReadStream >> takeBuffered: count [
	| start |
	position = limit ifTrue: [ ^ self collectionSpecies new ].
	start := position + 1.
	^ buffer copyFrom: start to: (position := position + count min: limit)
]

{ #category : 'private' }
ZnBufferedReadStream >> passesThrough [
	^ readsAhead not
]

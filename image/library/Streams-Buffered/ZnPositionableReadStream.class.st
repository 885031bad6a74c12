"
Lets a parser go back in a stream that cannot, as far as the buffer reaches. Positions count elements from where I began.
recent is a ring of the last elements among the readCount that have come from the stream.
"
Class {
	#name : 'ZnPositionableReadStream',
	#superclass : 'WrappingStream',
	#instVars : [
		'recent',
		'readCount',
		'position'
	],
	#category : 'Streams-Buffered',
	#package : 'Streams-Buffered'
}

{ #category : 'initialization' }
ZnPositionableReadStream >> on: aStream [
	super on: aStream.
	recent := Array new: self defaultBufferSize.
	readCount := position := 0
]

{ #category : 'initialization' }
ZnPositionableReadStream >> sizeBuffer: size [
	| old |
	size < (readCount - position max: 1) ifTrue: [ ^ self error: 'The buffer is too small for what is still to be read' ].
	old := recent.
	recent := Array new: size.
	(readCount - (size min: old size) max: 0) to: readCount - 1 do: [ :each |
		recent at: each \\ size + 1 put: (old at: each \\ old size + 1) ]
]

{ #category : 'accessing' }
ZnPositionableReadStream >> bufferSize [
	^ recent size
]

{ #category : 'accessing' }
ZnPositionableReadStream >> defaultBufferSize [
	^ 256
]

{ #category : 'reading' }
ZnPositionableReadStream >> atEnd [
	^ position = readCount and: [ stream atEnd ]
]

{ #category : 'reading' }
ZnPositionableReadStream >> peek [
	position < readCount ifTrue: [ ^ recent at: position \\ recent size + 1 ].
	^ stream atEnd ifFalse: [ stream peek ]
]

{ #category : 'reading' }
ZnPositionableReadStream >> next [
	| element |
	self atEnd ifTrue: [ ^ nil ].
	position = readCount ifTrue: [ recent at: position \\ recent size + 1 put: stream next. readCount := readCount + 1 ].
	element := self peek.
	position := position + 1.
	^ element
]

{ #category : 'reading' }
ZnPositionableReadStream >> next: count [
	^ self collectionSpecies streamContents: [ :out |
		[ out position = count or: [ self atEnd ] ] whileFalse: [ out nextPut: self next ] ]
]

{ #category : 'positioning' }
ZnPositionableReadStream >> position [
	^ position
]

{ #category : 'positioning' }
ZnPositionableReadStream >> position: anInteger [
	| earliest |
	earliest := readCount - recent size max: 0.
	(anInteger between: earliest and: readCount) ifFalse: [
		^ SubscriptOutOfBounds signalFor: anInteger lowerBound: earliest upperBound: readCount in: self ].
	position := anInteger
]

{ #category : 'positioning' }
ZnPositionableReadStream >> skip: count [
	count < 0 ifTrue: [ self position: position + count ] ifFalse: [ count timesRepeat: [ self next ] ]
]

{ #category : 'positioning' }
ZnPositionableReadStream >> back [
	"Steps back over one element and answers it."
	^ self skip: -1; peek
]

{ #category : 'positioning' }
ZnPositionableReadStream >> savingPositionDo: aBlock [
	| saved |
	saved := position.
	^ aBlock ensure: [ self position: saved ]
]

"
A stream that discards what it is given, and counts it. Reading it gives zeros without end.
"
Class {
	#name : 'NullStream',
	#superclass : 'Stream',
	#instVars : [
		'position',
		'lastWritten',
		'binary'
	],
	#category : 'Collections-Streams',
	#package : 'Collections-Streams'
}

{ #category : 'initialization' }
NullStream >> initialize [
	position := 0.
	binary := false
]

{ #category : 'initialization' }
NullStream >> binary [
	binary := true
]

{ #category : 'initialization' }
NullStream >> ascii [
	binary := false
]

{ #category : 'accessing' }
NullStream >> position [
	^ position
]

{ #category : 'accessing' }
NullStream >> position: anInteger [
	position := anInteger
]

{ #category : 'accessing' }
NullStream >> reset [
	position := 0
]

{ #category : 'accessing' }
NullStream >> skip: count [
	position := position + count
]

{ #category : 'accessing' }
NullStream >> peekLast [
	^ lastWritten
]

{ #category : 'accessing' }
NullStream >> contents [
	^ self shouldNotImplement
]

{ #category : 'accessing' }
NullStream >> next: count into: aSequence [
	^ self next: count into: aSequence startingAt: 1
]

{ #category : 'accessing' }
NullStream >> nextInto: aSequence [
	^ self next: aSequence size into: aSequence
]

{ #category : 'accessing' }
NullStream >> next: count into: aSequence startingAt: start [
	self readInto: aSequence startingAt: start count: count.
	^ aSequence
]

{ #category : 'accessing' }
NullStream >> readInto: aSequence startingAt: start count: count [
	aSequence replaceFrom: start to: start + count - 1 with: (self next: count) startingAt: 1.
	^ count
]

{ #category : 'testing' }
NullStream >> atEnd [
	^ false
]

{ #category : 'testing' }
NullStream >> isBinary [
	^ binary
]

{ #category : 'testing' }
NullStream >> isEmpty [
	^ position = 0
]

{ #category : 'reading' }
NullStream >> peek [
	^ binary ifTrue: [ 0 ] ifFalse: [ Character value: 0 ]
]

{ #category : 'reading' }
NullStream >> next [
	position := position + 1.
	^ self peek
]

{ #category : 'reading' }
NullStream >> next: count [
	position := position + count.
	^ (binary ifTrue: [ ByteArray ] ifFalse: [ String ]) new: count
]

{ #category : 'writing' }
NullStream >> nextPut: anObject [
	position := position + 1.
	^ lastWritten := anObject
]

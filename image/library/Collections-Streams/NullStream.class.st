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

{ #category : 'testing' }
NullStream >> atEnd [
	^ false
]

{ #category : 'testing' }
NullStream >> isBinary [
	^ binary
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

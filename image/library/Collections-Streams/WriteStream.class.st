"
Writes into a sequence, and replaces it by a larger one when it is full. writeLimit is the size of that buffer.
readLimit is the furthest position reached, and is brought up to date only before the position moves back.
isNarrow is true while the buffer is a ByteString, which is replaced by a WideString at the first character beyond Latin-1.
"
Class {
	#name : 'WriteStream',
	#superclass : 'PositionableStream',
	#instVars : [
		'writeLimit',
		'isNarrow'
	],
	#category : 'Collections-Streams',
	#package : 'Collections-Streams'
}

{ #category : 'instance creation' }
WriteStream class >> with: aSequence [
	"A stream that appends to the elements of aSequence."
	^ self basicNew with: aSequence
]

{ #category : 'instance creation' }
WriteStream class >> with: aSequence from: start to: stop [
	^ self with: (aSequence copyFrom: start to: stop)
]

{ #category : 'initialization' }
WriteStream >> on: aSequence [
	self useBuffer: aSequence.
	position := readLimit := 0
]

{ #category : 'initialization' }
WriteStream >> with: aSequence [
	self on: aSequence.
	position := readLimit := aSequence size
]

{ #category : 'initialization' }
WriteStream >> on: aSequence from: start to: stop [
	"Overwrites aSequence from start on."
	self on: aSequence.
	readLimit := stop min: aSequence size.
	position := start - 1 max: 0
]

{ #category : 'accessing' }
WriteStream >> contents [
	self size.
	^ collection copyFrom: 1 to: position
]

{ #category : 'accessing' }
WriteStream >> size [
	^ readLimit := readLimit max: position
]

{ #category : 'accessing' }
WriteStream >> peekLast [
	^ self peekBack
]

{ #category : 'reading' }
WriteStream >> next [
	^ self shouldNotImplement
]

{ #category : 'writing' }
WriteStream >> nextPut: anObject [
	position >= writeLimit ifTrue: [ self growTo: position + 1 ].
	(isNarrow and: [ anObject isCharacter and: [ anObject asInteger > 255 ] ]) ifTrue: [ self widen ].
	collection at: position + 1 put: anObject.
	position := position + 1.
	^ anObject
]

{ #category : 'writing' }
WriteStream >> nextPutAll: aCollection [
	aCollection isSequenceable ifTrue: [ ^ self next: aCollection size putAll: aCollection startingAt: 1 ].
	aCollection isCollection ifFalse: [
		^ self error: 'nextPutAll: needs a collection, not ' , aCollection printString , ': use print: or nextPut:' ].
	^ super nextPutAll: aCollection
]

{ #category : 'writing' }
WriteStream >> next: count putAll: aSequence startingAt: start [
	| end |
	(isNarrow and: [ aSequence class ~~ ByteString and: [ aSequence class isBytes not ] ]) ifTrue: [
		^ super next: count putAll: aSequence startingAt: start ].
	end := position + count.
	end > writeLimit ifTrue: [ self growTo: end ].
	collection replaceFrom: position + 1 to: end with: aSequence startingAt: start.
	position := end.
	^ aSequence
]

{ #category : 'writing' }
WriteStream >> ensureEndsWith: anObject [
	"An empty stream is left empty."
	(position = 0 or: [ self peekLast = anObject ]) ifFalse: [ self nextPut: anObject ]
]

{ #category : 'writing' }
WriteStream >> ensureASpace [
	self peekLast = Character space ifFalse: [ self space ]
]

{ #category : 'writing' }
WriteStream >> ensureNoSpace [
	[ self peekLast = Character space ] whileTrue: [ self skip: -1 ]
]

{ #category : 'writing' }
WriteStream >> ensureCr [
	self ensureEndsWith: Character cr
]

{ #category : 'writing' }
WriteStream >> next: count put: anObject [
	position + count > writeLimit ifTrue: [ self growTo: position + count ].
	^ super next: count put: anObject
]

{ #category : 'writing' }
WriteStream >> pastEndPut: anObject [
	self growTo: position + 1.
	^ self nextPut: anObject
]

{ #category : 'positioning' }
WriteStream >> reset [
	self size.
	super reset
]

{ #category : 'positioning' }
WriteStream >> resetToStart [
	self resetContents
]

{ #category : 'private' }
WriteStream >> useBuffer: aSequence [
	collection := aSequence.
	writeLimit := aSequence size.
	isNarrow := aSequence class == ByteString or: [ aSequence class == ByteSymbol ]
]

{ #category : 'private' }
WriteStream >> growTo: size [
	self useBuffer: (collection grownBy: (size max: writeLimit * 2 + 16) - writeLimit)
]

{ #category : 'private' }
WriteStream >> widen [
	self useBuffer: (WideString withAll: collection)
]

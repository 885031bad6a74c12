"
Reads one body from a stream that goes on after it, and leaves that open. A subclass supplies the pieces.
"
Class {
	#name : 'ZnBodyReadStream',
	#superclass : 'Stream',
	#instVars : [
		'stream',
		'piece',
		'position',
		'total',
		'maximumSize',
		'isFinished'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnBodyReadStream class >> on: aStream [
	^ self basicNew setStream: aStream
]

{ #category : 'accessing' }
ZnBodyReadStream >> maximumSize: anIntegerOrNil [
	maximumSize := anIntegerOrNil
]

{ #category : 'accessing' }
ZnBodyReadStream >> position [
	^ total - piece size + position
]

{ #category : 'accessing' }
ZnBodyReadStream >> collectionSpecies [
	self atEnd.
	^ piece species
]

{ #category : 'accessing' }
ZnBodyReadStream >> contents [
	^ self upToEnd
]

{ #category : 'testing' }
ZnBodyReadStream >> atEnd [
	[ position < piece size or: [ isFinished ] ] whileFalse: [
		self nextPiece ifNil: [ isFinished := true ] ifNotNil: [ :next |
			piece := next.
			position := 0.
			ZnEntityTooLarge check: (total := total + next size) limit: maximumSize ] ].
	^ position = piece size
]

{ #category : 'testing' }
ZnBodyReadStream >> isFinished [
	"Whether all of the body has left the stream under me. Does not wait."
	^ isFinished
]

{ #category : 'testing' }
ZnBodyReadStream >> isBinary [
	^ self collectionSpecies == ByteArray
]

{ #category : 'reading' }
ZnBodyReadStream >> next [
	^ self atEnd ifFalse: [ piece at: (position := position + 1) ]
]

{ #category : 'reading' }
ZnBodyReadStream >> peek [
	^ self atEnd ifFalse: [ piece at: position + 1 ]
]

{ #category : 'reading' }
ZnBodyReadStream >> nextAvailable: count [
	"Waits only if there is nothing."
	| start |
	self atEnd.
	start := position.
	position := start + (count min: piece size - start).
	^ (start = 0 and: [ position = piece size ]) ifTrue: [ piece ] ifFalse: [ piece copyFrom: start + 1 to: position ]
]

{ #category : 'reading' }
ZnBodyReadStream >> next: count [
	| first |
	count = 0 ifTrue: [ ^ piece first: 0 ].
	first := self nextAvailable: count.
	(first size = count or: [ self atEnd ]) ifTrue: [ ^ first ].
	^ first species streamContents: [ :out |
		out nextPutAll: first.
		[ out position < count and: [ self atEnd not ] ] whileTrue: [ out nextPutAll: (self nextAvailable: count - out position) ] ]
]

{ #category : 'reading' }
ZnBodyReadStream >> upToEnd [
	^ self next: SmallInteger maxVal
]

{ #category : 'reading' }
ZnBodyReadStream >> skip: count [
	self next: count
]

{ #category : 'reading' }
ZnBodyReadStream >> readInto: buffer startingAt: start count: count [
	| elements |
	elements := self next: count.
	buffer replaceFrom: start to: start + elements size - 1 with: elements startingAt: 1.
	^ elements size
]

{ #category : 'reading' }
ZnBodyReadStream >> next: count into: buffer [
	| done |
	done := self readInto: buffer startingAt: 1 count: count.
	^ done = count ifTrue: [ buffer ] ifFalse: [ buffer first: done ]
]

{ #category : 'reading' }
ZnBodyReadStream >> match: aSequence [
	"Reads to just after it, and answers whether it was there."
	| window |
	window := self next: aSequence size.
	[ window = aSequence ] whileFalse: [
		self atEnd ifTrue: [ ^ false ].
		window := window allButFirst copyWith: self next ].
	^ true
]

{ #category : 'private' }
ZnBodyReadStream >> setStream: aStream [
	stream := aStream.
	piece := #[ ].
	position := total := 0.
	isFinished := false
]

{ #category : 'private' }
ZnBodyReadStream >> nextPiece [
	"nil at the end."
	^ self subclassResponsibility
]

{ #category : 'private' }
ZnBodyReadStream >> takeAtMost: count [
	"nil if the stream under me has ended."
	stream atEnd ifTrue: [ ^ nil ].
	^ (stream isKindOf: BufferedSocketStream) ifTrue: [ (stream nextInBuffer: count) asByteArray ] ifFalse: [ stream next: (count min: 65536) ]
]

{ #category : 'private' }
ZnBodyReadStream >> cutShort [
	^ ConnectionClosed signal: 'The body was cut short'
]

"
Reads what raw DEFLATE data (RFC 1951) stands for, from a stream or a collection. My elements are characters if the source's are, and otherwise bytes.
collection is a window on the output, and dropped counts what has left it. Only the messages that search, and size, keep all the rest in memory.
Give a stranger's data a maximumSize:. Once reading has failed, it goes on failing.
"
Class {
	#name : 'InflateStream',
	#superclass : 'ReadStream',
	#instVars : [
		'inflater',
		'state',
		'dropped',
		'maximumSize',
		'crc'
	],
	#category : 'Compression',
	#package : 'Compression'
}

{ #category : 'initialization' }
InflateStream >> on: aStreamOrCollection [
	inflater := Inflater on: (aStreamOrCollection isCollection ifTrue: [ aStreamOrCollection readStream ] ifFalse: [ aStreamOrCollection ]).
	collection := inflater readsCharacters ifTrue: [ String new ] ifFalse: [ ByteArray new ].
	position := readLimit := dropped := 0.
	state := #header
]

{ #category : 'accessing' }
InflateStream >> maximumSize [
	^ maximumSize
]

{ #category : 'accessing' }
InflateStream >> maximumSize: anInteger [
	"More output than this signals InflateLimitExceeded. nil is no limit."
	maximumSize := anInteger
]

{ #category : 'accessing' }
InflateStream >> sourceStream [
	^ inflater source
]

{ #category : 'accessing' }
InflateStream >> size [
	self decompressAll.
	^ dropped + readLimit
]

{ #category : 'accessing' }
InflateStream >> contents [
	^ self upToEnd
]

{ #category : 'positioning' }
InflateStream >> position [
	^ dropped + position
]

{ #category : 'positioning' }
InflateStream >> position: anInteger [
	"Can go back only a short way."
	anInteger < dropped ifTrue: [ ^ self positionError ].
	[ anInteger > (dropped + readLimit) ] whileTrue: [
		position := readLimit.
		self atEnd ifTrue: [ ^ self positionError ] ].
	position := anInteger - dropped
]

{ #category : 'positioning' }
InflateStream >> skip: count [
	| target |
	target := self position + count.
	[ target > (dropped + readLimit) and: [ position := readLimit. self atEnd not ] ] whileTrue.
	self position: (target min: dropped + readLimit)
]

{ #category : 'positioning' }
InflateStream >> reset [
	self position: 0
]

{ #category : 'positioning' }
InflateStream >> setToEnd [
	[ self atEnd ] whileFalse: [ position := readLimit ]
]

{ #category : 'testing' }
InflateStream >> atEnd [
	^ position >= readLimit and: [ self advance not ]
]

{ #category : 'testing' }
InflateStream >> atStart [
	^ self position = 0
]

{ #category : 'testing' }
InflateStream >> isEmpty [
	^ self atStart and: [ self atEnd ]
]

{ #category : 'reading' }
InflateStream >> next [
	^ self atEnd ifFalse: [ collection at: (position := position + 1) ]
]

{ #category : 'reading' }
InflateStream >> peek [
	^ self atEnd ifFalse: [ collection at: position + 1 ]
]

{ #category : 'reading' }
InflateStream >> next: count [
	count <= (readLimit - position) ifTrue: [ ^ super next: count ].
	^ self collectionSpecies streamContents: [ :out |
		[ out position < count and: [ self atEnd not ] ] whileTrue: [ out nextPutAll: (super next: count - out position) ] ]
]

{ #category : 'reading' }
InflateStream >> upToEnd [
	^ self next: SmallInteger maxVal
]

{ #category : 'reading' }
InflateStream >> upToPosition: anInteger [
	^ self next: anInteger - self position
]

{ #category : 'reading' }
InflateStream >> upTo: anObject [
	^ self upToAnyOf: { anObject }
]

{ #category : 'reading' }
InflateStream >> upToAnyOf: delimiters do: aBlock [
	| each part |
	part := self collectionSpecies streamContents: [ :out |
		[ (each := self next) isNil or: [ delimiters includes: each ] ] whileFalse: [ out nextPut: each ] ].
	each ifNotNil: [ aBlock value: each ].
	^ part
]

{ #category : 'reading' }
InflateStream >> nextMatchAll: aSequence [
	self decompressAll.
	^ super nextMatchAll: aSequence
]

{ #category : 'reading' }
InflateStream >> positionOfSubCollection: aSequence [
	self decompressAll.
	^ super positionOfSubCollection: aSequence
]

{ #category : 'reading' }
InflateStream >> match: aSequence [
	| index |
	aSequence isEmpty ifTrue: [ ^ true ].
	index := self positionOfSubCollection: aSequence.
	position := index = 0 ifTrue: [ readLimit ] ifFalse: [ index + aSequence size - 1 ].
	^ index > 0
]

{ #category : 'reading' }
InflateStream >> decompressAll [
	state == #ended ifTrue: [ ^ self ].
	collection := self collectionSpecies streamContents: [ :out |
		out nextPutAll: collection.
		[ state == #ended ] whileFalse: [ out nextPutAll: (self pieceAfter: dropped + out position) ] ].
	readLimit := collection size
]

{ #category : 'closing' }
InflateStream >> close [
	inflater release.
	state == #ended ifFalse: [ state := #failed ].
	inflater source close
]

{ #category : 'container' }
InflateStream >> readHeader [
	crc := 0
]

{ #category : 'container' }
InflateStream >> updateCrcWith: bytes [
	crc := CRC continue: crc with: bytes
]

{ #category : 'container' }
InflateStream >> verifyCrc [
	"Reads what follows the DEFLATE data."
]

{ #category : 'container' }
InflateStream >> hasAnotherMember [
	^ false
]

{ #category : 'container' }
InflateStream >> expect: bytes named: aString [
	| found |
	found := inflater nextBytes: bytes size.
	found = bytes ifFalse: [
		self crcError: 'The ' , aString , ' of the compressed data is ' , (found size < bytes size ifTrue: [ 'missing' ] ifFalse: [ 'wrong' ]) ]
]

{ #category : 'container' }
InflateStream >> crcError: aString [
	^ CRCError signal: aString
]

{ #category : 'private' }
InflateStream >> advance [
	"Moves the window on, and answers whether there was more. A little is kept for stepping back."
	| piece kept |
	[ state == #ended ifTrue: [ ^ false ].
	(piece := self pieceAfter: dropped + readLimit) isEmpty ] whileTrue.
	kept := readLimit min: 256.
	dropped := dropped + readLimit - kept.
	collection := kept = 0 ifTrue: [ piece ] ifFalse: [ (collection last: kept) , piece ].
	position := kept.
	readLimit := collection size.
	^ true
]

{ #category : 'private' }
InflateStream >> pieceAfter: count [
	"state is #failed while I work, so that it stays so if an error is signalled."
	| was piece |
	was := state.
	state := #failed.
	was == #failed ifTrue: [ ^ InflateError signal: 'The stream is closed, or has failed' ].
	was == #header ifTrue: [ self readHeader ].
	piece := inflater nextPiece.
	(maximumSize notNil and: [ count + piece size > maximumSize ]) ifTrue: [
		inflater release.
		^ (InflateLimitExceeded limit: maximumSize) signal ].
	self updateCrcWith: piece.
	state := inflater isInflating ifTrue: [ #body ] ifFalse: [ self verifyCrc; stateAfterMember ].
	^ collection isString ifTrue: [ piece asString ] ifFalse: [ piece ]
]

{ #category : 'private' }
InflateStream >> stateAfterMember [
	^ self hasAnotherMember ifTrue: [ #header ] ifFalse: [ #ended ]
]

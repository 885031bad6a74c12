"
A stream over the first readLimit elements of a sequence. position counts the elements that lie behind it.
"
Class {
	#name : 'PositionableStream',
	#superclass : 'Stream',
	#instVars : [
		'collection',
		'position',
		'readLimit'
	],
	#category : 'Collections-Streams',
	#package : 'Collections-Streams'
}

{ #category : 'instance creation' }
PositionableStream class >> on: aSequence [
	^ self basicNew on: aSequence
]

{ #category : 'instance creation' }
PositionableStream class >> on: aSequence from: start to: stop [
	^ self basicNew on: aSequence from: start to: stop
]

{ #category : 'instance creation' }
PositionableStream class >> new [
	^ self error: 'A ' , self name , ' needs a collection: use on:'
]

{ #category : 'instance creation' }
PositionableStream class >> with: aSequence do: aBlock [
	^ aBlock value: (self on: aSequence)
]

{ #category : 'initialization' }
PositionableStream >> on: aSequence [
	collection := aSequence.
	readLimit := aSequence size.
	self reset
]

{ #category : 'initialization' }
PositionableStream >> on: aSequence from: start to: stop [
	self on: (aSequence copyFrom: start to: stop)
]

{ #category : 'accessing' }
PositionableStream >> contents [
	^ collection copyFrom: 1 to: self size
]

{ #category : 'accessing' }
PositionableStream >> contentsOfEntireFile [
	^ self contents
]

{ #category : 'accessing' }
PositionableStream >> originalContents [
	^ collection
]

{ #category : 'accessing' }
PositionableStream >> size [
	^ readLimit
]

{ #category : 'accessing' }
PositionableStream >> collectionSpecies [
	^ collection species
]

{ #category : 'positioning' }
PositionableStream >> position [
	^ position
]

{ #category : 'positioning' }
PositionableStream >> position: anInteger [
	(anInteger between: 0 and: self size) ifFalse: [ ^ self positionError ].
	position := anInteger
]

{ #category : 'positioning' }
PositionableStream >> positionError [
	^ self error: 'The position lies outside the stream'
]

{ #category : 'positioning' }
PositionableStream >> reset [
	position := 0
]

{ #category : 'positioning' }
PositionableStream >> resetContents [
	position := readLimit := 0
]

{ #category : 'positioning' }
PositionableStream >> setFrom: start to: stop [
	"I then read that part of my sequence, which is not copied."
	(start >= 1 and: [ stop between: start - 1 and: collection size ]) ifFalse: [ ^ self positionError ].
	position := start - 1.
	readLimit := stop
]

{ #category : 'positioning' }
PositionableStream >> setToEnd [
	position := self size
]

{ #category : 'positioning' }
PositionableStream >> skip: count [
	self position: (position + count min: self size)
]

{ #category : 'positioning' }
PositionableStream >> back [
	"Steps back over one element and answers it."
	position = 0 ifTrue: [ ^ self positionError ].
	self skip: -1.
	^ collection at: position + 1
]

{ #category : 'positioning' }
PositionableStream >> setToStart [
	self reset
]

{ #category : 'positioning' }
PositionableStream >> padTo: count put: anObject [
	"Writes anObject until my position is a multiple of count."
	self next: self position negated \\ count put: anObject
]

{ #category : 'testing' }
PositionableStream >> atEnd [
	^ position >= readLimit
]

{ #category : 'testing' }
PositionableStream >> atStart [
	^ position = 0
]

{ #category : 'testing' }
PositionableStream >> isEmpty [
	^ self size = 0
]

{ #category : 'testing' }
PositionableStream >> notEmpty [
	^ self isEmpty not
]

{ #category : 'testing' }
PositionableStream >> isBinary [
	^ collection class == ByteArray
]

{ #category : 'reading' }
PositionableStream >> peek [
	^ position < readLimit ifTrue: [ collection at: position + 1 ]
]

{ #category : 'reading' }
PositionableStream >> peekBack [
	^ position > 0 ifTrue: [ collection at: position ]
]

{ #category : 'reading' }
PositionableStream >> peekFor: anObject [
	(self atEnd not and: [ self peek = anObject ]) ifFalse: [ ^ false ].
	self next.
	^ true
]

{ #category : 'reading' }
PositionableStream >> nextOrNil [
	^ self next
]

{ #category : 'reading' }
PositionableStream >> next: count [
	"The next count elements, or as many as are left."
	| start |
	start := position + 1.
	position := (position + count min: readLimit) max: position.
	^ collection copyFrom: start to: position
]

{ #category : 'reading' }
PositionableStream >> nextAvailable: count [
	^ self next: count
]

{ #category : 'reading' }
PositionableStream >> nextInto: aSequence [
	^ self next: aSequence size into: aSequence
]

{ #category : 'reading' }
PositionableStream >> next: count into: aSequence [
	^ self next: count into: aSequence startingAt: 1
]

{ #category : 'reading' }
PositionableStream >> next: count into: aSequence startingAt: start [
	"Answers aSequence, or a copy of its filled part if the stream ends first."
	| read |
	read := self readInto: aSequence startingAt: start count: count.
	^ read = count ifTrue: [ aSequence ] ifFalse: [ aSequence first: start + read - 1 ]
]

{ #category : 'reading' }
PositionableStream >> readInto: aSequence startingAt: start count: count [
	"Answers how many elements were read."
	| part |
	part := self next: count.
	aSequence replaceFrom: start to: start + part size - 1 with: part startingAt: 1.
	^ part size
]

{ #category : 'reading' }
PositionableStream >> upToEnd [
	^ self next: readLimit - position
]

{ #category : 'reading' }
PositionableStream >> upTo: anObject [
	"The elements before the next anObject, which is consumed too."
	| index |
	index := collection indexOf: anObject startingAt: position + 1.
	^ (index = 0 or: [ index > readLimit ]) ifTrue: [ self upToEnd ] ifFalse: [ self upToIndex: index skipping: 1 ]
]

{ #category : 'reading' }
PositionableStream >> upToAll: aSequence [
	| index |
	aSequence isEmpty ifTrue: [ ^ self next: 0 ].
	index := self positionOfSubCollection: aSequence.
	^ index = 0 ifTrue: [ self upToEnd ] ifFalse: [ self upToIndex: index skipping: aSequence size ]
]

{ #category : 'reading' }
PositionableStream >> upToAnyOf: delimiters [
	^ self upToAnyOf: delimiters do: [ :delimiter | ]
]

{ #category : 'reading' }
PositionableStream >> upToAnyOf: delimiters do: aBlock [
	"Like upTo:; aBlock is given the delimiter, if one is found."
	position + 1 to: readLimit do: [ :index |
		(delimiters includes: (collection at: index)) ifTrue: [
			| part |
			part := self upToIndex: index skipping: 1.
			aBlock value: (collection at: index).
			^ part ] ].
	^ self upToEnd
]

{ #category : 'reading' }
PositionableStream >> nextLine [
	"The next line without its CR, LF or CRLF, or nil at the end."
	| return |
	self atEnd ifTrue: [ ^ nil ].
	return := Character value: 13.
	^ self upToAnyOf: { Character lf. return } do: [ :ending | ending == return ifTrue: [ self peekFor: Character lf ] ]
]

{ #category : 'reading' }
PositionableStream >> nextDelimited: quote [
	"The elements between two quotes, where a doubled quote stands for one; nil if no quote comes next."
	(self peekFor: quote) ifFalse: [ ^ nil ].
	^ self collectionSpecies streamContents: [ :out |
		[ out nextPutAll: (self upTo: quote). self peekFor: quote ] whileTrue: [ out nextPut: quote ] ]
]

{ #category : 'reading' }
PositionableStream >> nextMatchAll: aSequence [
	"Consumes aSequence if it comes next, and answers whether it did."
	| start |
	start := position.
	(aSequence allSatisfy: [ :each | self peekFor: each ]) ifTrue: [ ^ true ].
	position := start.
	^ false
]

{ #category : 'reading' }
PositionableStream >> skipTo: anObject [
	[ self atEnd ] whileFalse: [ self next = anObject ifTrue: [ ^ true ] ].
	^ false
]

{ #category : 'reading' }
PositionableStream >> match: aSequence [
	"Moves past the next occurrence of aSequence, or to the end, and answers whether there was one."
	| index |
	aSequence isEmpty ifTrue: [ ^ true ].
	index := self positionOfSubCollection: aSequence.
	position := index = 0 ifTrue: [ readLimit ] ifFalse: [ index + aSequence size - 1 ].
	^ index > 0
]

{ #category : 'reading' }
PositionableStream >> skipSeparators [
	[ self atEnd not and: [ self peek isSeparator ] ] whileTrue: [ self next ]
]

{ #category : 'reading' }
PositionableStream >> positionOfSubCollection: aSequence [
	"The index at which aSequence next starts, or 0. The stream does not move."
	| index |
	index := collection indexOfSubCollection: aSequence startingAt: position + 1.
	^ index + aSequence size - 1 > readLimit ifTrue: [ 0 ] ifFalse: [ index ]
]

{ #category : 'reading' }
PositionableStream >> positionOfSubCollection: aSequence ifAbsent: aBlock [
	^ collection found: (self positionOfSubCollection: aSequence) ifAbsent: aBlock
]

{ #category : 'reading' }
PositionableStream >> nextInto: aSequence startingAt: start [
	^ self next: aSequence size - start + 1 into: aSequence startingAt: start
]

{ #category : 'reading' }
PositionableStream >> skipSeparatorsAndPeekNext [
	^ self skipSeparators; peek
]

{ #category : 'reading' }
PositionableStream >> upToPosition: anInteger [
	^ self next: anInteger - position
]

{ #category : 'reading' }
PositionableStream >> oldPeekBack [
	"The element before the one last read."
	^ position > 1 ifTrue: [ collection at: position - 1 ]
]

{ #category : 'reading' }
PositionableStream >> oldBack [
	^ self back; peekBack
]

{ #category : 'reading' }
PositionableStream >> upToAny: delimiters [
	^ self upToAnyOf: delimiters
]

{ #category : 'binary numbers' }
PositionableStream >> nextNumber: byteCount [
	^ (self next: byteCount) inject: 0 into: [ :number :byte | number * 256 + byte asInteger ]
]

{ #category : 'binary numbers' }
PositionableStream >> nextNumber: byteCount put: anInteger [
	byteCount - 1 to: 0 by: -1 do: [ :rank | self nextPut: ((anInteger bitShift: rank * -8) bitAnd: 255) ].
	^ anInteger
]

{ #category : 'binary numbers' }
PositionableStream >> nextLittleEndianNumber: byteCount [
	^ (self next: byteCount) reversed asByteArray asInteger
]

{ #category : 'binary numbers' }
PositionableStream >> nextLittleEndianNumber: byteCount put: anInteger [
	0 to: byteCount - 1 do: [ :rank | self nextPut: ((anInteger bitShift: rank * -8) bitAnd: 255) ].
	^ anInteger
]

{ #category : 'binary numbers' }
PositionableStream >> uint16 [
	^ self nextNumber: 2
]

{ #category : 'binary numbers' }
PositionableStream >> uint16: anInteger [
	^ self nextNumber: 2 put: anInteger
]

{ #category : 'binary numbers' }
PositionableStream >> uint32 [
	^ self nextNumber: 4
]

{ #category : 'binary numbers' }
PositionableStream >> uint32: anInteger [
	^ self nextNumber: 4 put: anInteger
]

{ #category : 'binary numbers' }
PositionableStream >> int16 [
	^ (self uint16 bitXor: 16r8000) - 16r8000
]

{ #category : 'binary numbers' }
PositionableStream >> int16: anInteger [
	^ self uint16: anInteger
]

{ #category : 'binary numbers' }
PositionableStream >> int32 [
	^ (self uint32 bitXor: 16r80000000) - 16r80000000
]

{ #category : 'binary numbers' }
PositionableStream >> int32: anInteger [
	^ self uint32: anInteger
]

{ #category : 'binary numbers' }
PositionableStream >> uint8 [
	^ self nextNumber: 1
]

{ #category : 'binary numbers' }
PositionableStream >> uint8: anInteger [
	^ self nextNumber: 1 put: anInteger
]

{ #category : 'binary numbers' }
PositionableStream >> int8 [
	^ (self uint8 bitXor: 16r80) - 16r80
]

{ #category : 'binary numbers' }
PositionableStream >> int8: anInteger [
	^ self uint8: anInteger
]

{ #category : 'binary numbers' }
PositionableStream >> uint24 [
	^ self nextNumber: 3
]

{ #category : 'binary numbers' }
PositionableStream >> uint24: anInteger [
	^ self nextNumber: 3 put: anInteger
]

{ #category : 'binary numbers' }
PositionableStream >> nextInt32 [
	^ self int32
]

{ #category : 'binary numbers' }
PositionableStream >> nextInt32Put: anInteger [
	^ self int32: anInteger
]

{ #category : 'binary numbers' }
PositionableStream >> nextWord [
	^ self uint16
]

{ #category : 'binary numbers' }
PositionableStream >> nextWordPut: anInteger [
	^ self uint16: anInteger
]

{ #category : 'binary numbers' }
PositionableStream >> nextString [
	"Reads what nextStringPut: wrote."
	| length |
	length := self next asInteger.
	length >= 192 ifTrue: [ length := (length - 192 bitShift: 24) + (self nextNumber: 3) ].
	^ (self next: length) asByteArray utf8Decoded
]

{ #category : 'binary numbers' }
PositionableStream >> nextStringPut: aString [
	"Its UTF-8 after the length of that: one byte below 192, or four with the top two bits set."
	| bytes |
	bytes := aString utf8Encoded.
	bytes size < 192 ifTrue: [ self nextPut: bytes size ] ifFalse: [ self nextNumber: 4 put: 16rC0000000 + bytes size ].
	self nextPutAll: bytes.
	^ aString
]

{ #category : 'private' }
PositionableStream >> upToIndex: index skipping: count [
	| part |
	part := collection copyFrom: position + 1 to: index - 1.
	position := index + count - 1.
	^ part
]

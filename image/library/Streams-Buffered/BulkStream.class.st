"
A stream that can move many elements with one message, and that reads and writes numbers if they are bytes.
A source supplies next, peek, atEnd, next: and collectionSpecies; a sink nextPut: and nextPutAll:.
"
Class {
	#name : 'BulkStream',
	#superclass : 'Stream',
	#category : 'Streams-Buffered',
	#package : 'Streams-Buffered'
}

{ #category : 'reading' }
BulkStream >> peekFor: anObject [
	(self peek ifNil: [ ^ false ]) = anObject ifFalse: [ ^ false ].
	self next.
	^ true
]

{ #category : 'reading' }
BulkStream >> contents [
	^ self upToEnd
]

{ #category : 'reading' }
BulkStream >> nextInto: aSequence [
	^ self next: aSequence size into: aSequence
]

{ #category : 'reading' }
BulkStream >> next: count into: aSequence [
	^ self next: count into: aSequence startingAt: 1
]

{ #category : 'reading' }
BulkStream >> next: count into: aSequence startingAt: start [
	| read |
	read := self readInto: aSequence startingAt: start count: count.
	^ read = count ifTrue: [ aSequence ] ifFalse: [ aSequence first: start + read - 1 ]
]

{ #category : 'reading' }
BulkStream >> readInto: aSequence startingAt: start count: count [
	| part |
	part := self next: count.
	aSequence replaceFrom: start to: start + part size - 1 with: part startingAt: 1.
	^ part size
]

{ #category : 'reading' }
BulkStream >> upTo: anObject [
	^ self upToAnyOf: { anObject }
]

{ #category : 'reading' }
BulkStream >> upToAnyOf: delimiters [
	^ self collectionSpecies streamContents: [ :out |
		| each |
		[ self atEnd or: [ delimiters includes: (each := self next) ] ] whileFalse: [ out nextPut: each ] ]
]

{ #category : 'reading' }
BulkStream >> upToEnd [
	^ self collectionSpecies streamContents: [ :out | [ self atEnd ] whileFalse: [ out nextPutAll: (self next: 4096) ] ]
]

{ #category : 'reading' }
BulkStream >> nextLine [
	"What comes before the next CR, LF or CRLF, or nil at the end."
	| endings |
	self atEnd ifTrue: [ ^ nil ].
	endings := self isBinary ifTrue: [ #[ 13 10 ] ] ifFalse: [ String crlf ].
	^ self collectionSpecies streamContents: [ :out |
		[ self atEnd or: [ endings includes: self peek ] ] whileFalse: [ out nextPut: self next ].
		self peekFor: endings first; peekFor: endings last ]
]

{ #category : 'writing' }
BulkStream >> next: count putAll: aSequence startingAt: start [
	self nextPutAll: (aSequence copyFrom: start to: start + count - 1).
	^ aSequence
]

{ #category : 'reading numbers' }
BulkStream >> nextIntegerOfSize: byteCount signed: isSigned bigEndian: isBigEndian [
	| bytes value |
	bytes := self next: byteCount.
	value := (isBigEndian ifTrue: [ bytes ] ifFalse: [ bytes reversed ]) asByteArray asInteger.
	^ (isSigned and: [ value highBit = (8 * byteCount) ]) ifTrue: [ value - (1 << (8 * byteCount)) ] ifFalse: [ value ]
]

{ #category : 'reading numbers' }
BulkStream >> nextNumber: byteCount [
	^ self nextIntegerOfSize: byteCount signed: false bigEndian: true
]

{ #category : 'reading numbers' }
BulkStream >> nextLittleEndianNumber: byteCount [
	^ self nextIntegerOfSize: byteCount signed: false bigEndian: false
]

{ #category : 'reading numbers' }
BulkStream >> uint8 [
	^ self next
]

{ #category : 'reading numbers' }
BulkStream >> uint16 [
	^ self nextNumber: 2
]

{ #category : 'reading numbers' }
BulkStream >> uint32 [
	^ self nextNumber: 4
]

{ #category : 'reading numbers' }
BulkStream >> int8 [
	^ self nextIntegerOfSize: 1 signed: true bigEndian: true
]

{ #category : 'reading numbers' }
BulkStream >> int16 [
	^ self nextIntegerOfSize: 2 signed: true bigEndian: true
]

{ #category : 'reading numbers' }
BulkStream >> int32 [
	^ self nextIntegerOfSize: 4 signed: true bigEndian: true
]

{ #category : 'reading numbers' }
BulkStream >> nextWord [
	^ self uint16
]

{ #category : 'reading numbers' }
BulkStream >> nextInt32 [
	^ self int32
]

{ #category : 'writing numbers' }
BulkStream >> nextIntegerOfSize: byteCount signed: isSigned bigEndian: isBigEndian put: anInteger [
	"A negative number is written in two's complement, whatever isSigned says."
	self nextPutAll: ((ByteArray new: byteCount) unsignedAt: 1 put: anInteger size: byteCount bigEndian: isBigEndian; yourself).
	^ anInteger
]

{ #category : 'writing numbers' }
BulkStream >> nextNumber: byteCount put: anInteger [
	^ self nextIntegerOfSize: byteCount signed: false bigEndian: true put: anInteger
]

{ #category : 'writing numbers' }
BulkStream >> nextLittleEndianNumber: byteCount put: anInteger [
	^ self nextIntegerOfSize: byteCount signed: false bigEndian: false put: anInteger
]

{ #category : 'writing numbers' }
BulkStream >> uint8: anInteger [
	self nextPut: anInteger
]

{ #category : 'writing numbers' }
BulkStream >> uint16: anInteger [
	self nextNumber: 2 put: anInteger
]

{ #category : 'writing numbers' }
BulkStream >> uint32: anInteger [
	self nextNumber: 4 put: anInteger
]

{ #category : 'writing numbers' }
BulkStream >> int8: anInteger [
	self nextNumber: 1 put: anInteger
]

{ #category : 'writing numbers' }
BulkStream >> int16: anInteger [
	self uint16: anInteger
]

{ #category : 'writing numbers' }
BulkStream >> int32: anInteger [
	self uint32: anInteger
]

{ #category : 'writing numbers' }
BulkStream >> nextWordPut: anInteger [
	self uint16: anInteger
]

{ #category : 'writing numbers' }
BulkStream >> nextInt32Put: anInteger [
	self int32: anInteger
]

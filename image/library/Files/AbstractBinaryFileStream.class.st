"
The bytes of a Channel. The VM does the buffering, and flushes when the program ends.
"
Class {
	#name : 'AbstractBinaryFileStream',
	#superclass : 'BulkStream',
	#instVars : [
		'handle'
	],
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'accessing' }
AbstractBinaryFileStream >> size [
	^ self check: (Channel size: handle)
]

{ #category : 'accessing' }
AbstractBinaryFileStream >> collectionSpecies [
	^ ByteArray
]

{ #category : 'accessing' }
AbstractBinaryFileStream >> isBinary [
	^ true
]

{ #category : 'accessing' }
AbstractBinaryFileStream >> name [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
AbstractBinaryFileStream >> file [
	^ File named: self name
]

{ #category : 'accessing' }
AbstractBinaryFileStream >> localName [
	^ self name
]

{ #category : 'accessing' }
AbstractBinaryFileStream >> handle [
	^ handle
]

{ #category : 'accessing' }
AbstractBinaryFileStream >> wrappedStream [
	"In Pharo, the stream that writes a file is a buffer around another. Here it is both."
	^ self
]

{ #category : 'accessing' }
AbstractBinaryFileStream >> sizeBuffer: size [
	"The VM's buffer has a fixed size."
]

{ #category : 'reading' }
AbstractBinaryFileStream >> next [
	^ self check: (Channel next: handle)
]

{ #category : 'reading' }
AbstractBinaryFileStream >> peek [
	^ self check: (Channel peek: handle)
]

{ #category : 'reading' }
AbstractBinaryFileStream >> atEnd [
	^ self peek isNil
]

{ #category : 'reading' }
AbstractBinaryFileStream >> next: count [
	^ self check: (Channel read: count from: handle)
]

{ #category : 'reading' }
AbstractBinaryFileStream >> upToEnd [
	^ self next: nil
]

{ #category : 'reading' }
AbstractBinaryFileStream >> upTo: aByte [
	| bytes |
	bytes := self readThrough: (ByteArray with: aByte with: aByte).
	^ (bytes notEmpty and: [ bytes last = aByte ]) ifTrue: [ bytes allButLast ] ifFalse: [ bytes ]
]

{ #category : 'reading' }
AbstractBinaryFileStream >> nextLine [
	"The bytes before the next CR, LF or CRLF, or nil at the end."
	| bytes |
	bytes := self readThrough: #[ 10 13 ].
	bytes isEmpty ifTrue: [ ^ nil ].
	bytes last = 13 ifTrue: [ self peekFor: 10 ] ifFalse: [ bytes last = 10 ifFalse: [ ^ bytes ] ].
	^ bytes allButLast
]

{ #category : 'writing' }
AbstractBinaryFileStream >> nextPut: aByte [
	self write: aByte.
	^ aByte
]

{ #category : 'writing' }
AbstractBinaryFileStream >> nextPutAll: bytes [
	self write: (bytes isString ifTrue: [ bytes ] ifFalse: [ bytes asByteArray ]).
	^ bytes
]

{ #category : 'writing' }
AbstractBinaryFileStream >> flush [
	self check: (Channel flush: handle)
]

{ #category : 'writing' }
AbstractBinaryFileStream >> sync [
	self check: (Channel sync: handle)
]

{ #category : 'writing' }
AbstractBinaryFileStream >> truncate [
	self truncate: 0
]

{ #category : 'writing' }
AbstractBinaryFileStream >> truncate: size [
	self check: (Channel truncate: handle to: size)
]

{ #category : 'writing' }
AbstractBinaryFileStream >> writeFrom: bytes startingAt: start count: count [
	self next: count putAll: bytes startingAt: start.
	^ count
]

{ #category : 'positioning' }
AbstractBinaryFileStream >> position [
	^ self check: (Channel position: handle)
]

{ #category : 'positioning' }
AbstractBinaryFileStream >> position: anInteger [
	self check: (Channel seek: handle to: anInteger)
]

{ #category : 'positioning' }
AbstractBinaryFileStream >> reset [
	self position: 0
]

{ #category : 'positioning' }
AbstractBinaryFileStream >> setToEnd [
	self position: self size
]

{ #category : 'positioning' }
AbstractBinaryFileStream >> skip: count [
	self position: self position + count
]

{ #category : 'positioning' }
AbstractBinaryFileStream >> back [
	"Steps back over one byte and answers it."
	^ self skip: -1; peek
]

{ #category : 'closing' }
AbstractBinaryFileStream >> closed [
	^ self isOpen not
]

{ #category : 'closing' }
AbstractBinaryFileStream >> isOpen [
	^ Channel isOpen: handle
]

{ #category : 'testing' }
AbstractBinaryFileStream >> readsLinesOfBytes [
	^ true
]

{ #category : 'private' }
AbstractBinaryFileStream >> check: result [
	^ (result isInteger and: [ result < 0 ])
		ifTrue: [ (FileException for: self name code: result) signal ]
		ifFalse: [ result ]
]

{ #category : 'private' }
AbstractBinaryFileStream >> readThrough: stops [
	^ self check: (Channel readThrough: stops from: handle)
]

{ #category : 'private' }
AbstractBinaryFileStream >> write: data [
	(Channel write: data to: handle) ifNotNil: [ :code | (FileWriteError for: self name code: code) signal ]
]

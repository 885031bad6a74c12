"
An encoding in units of several bytes, big-endian unless it is told otherwise or reads a byte order mark.
"
Class {
	#name : 'ZnEndianSensitiveUTFEncoder',
	#superclass : 'ZnUTFEncoder',
	#instVars : [
		'endianness'
	],
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'initialization' }
ZnEndianSensitiveUTFEncoder >> initialize [
	super initialize.
	self beBigEndian
]

{ #category : 'initialization' }
ZnEndianSensitiveUTFEncoder >> beBigEndian [
	endianness := #big
]

{ #category : 'initialization' }
ZnEndianSensitiveUTFEncoder >> beLittleEndian [
	endianness := #little
]

{ #category : 'accessing' }
ZnEndianSensitiveUTFEncoder >> endianness [
	^ endianness
]

{ #category : 'accessing' }
ZnEndianSensitiveUTFEncoder >> endianness: aSymbol [
	endianness := aSymbol
]

{ #category : 'accessing' }
ZnEndianSensitiveUTFEncoder >> isBigEndian [
	^ endianness == #big
]

{ #category : 'accessing' }
ZnEndianSensitiveUTFEncoder >> isLittleEndian [
	^ endianness == #little
]

{ #category : 'accessing' }
ZnEndianSensitiveUTFEncoder >> extendsAscii [
	^ false
]

{ #category : 'accessing' }
ZnEndianSensitiveUTFEncoder >> unitSize [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
ZnEndianSensitiveUTFEncoder >> swapEndianness [
	endianness := self isBigEndian ifTrue: [ #little ] ifFalse: [ #big ]
]

{ #category : 'testing' }
ZnEndianSensitiveUTFEncoder >> mayStartMark: byte [
	^ byte = 0 or: [ byte >= 254 ]
]

{ #category : 'comparing' }
ZnEndianSensitiveUTFEncoder >> = other [
	^ super = other and: [ endianness == other endianness ]
]

{ #category : 'comparing' }
ZnEndianSensitiveUTFEncoder >> hash [
	"Reading a mark may change my byte order."
	^ super hash
]

{ #category : 'converting' }
ZnEndianSensitiveUTFEncoder >> decodeBytes: bytes [
	"Only the first unit can be a mark."
	(bytes size >= self unitSize and: [ (self nextUnitFrom: bytes readStream) = self reversedMark ]) ifTrue: [ self swapEndianness ].
	^ self withoutMark: (super decodeBytes: bytes)
]

{ #category : 'streaming' }
ZnEndianSensitiveUTFEncoder >> ensureAtBeginOfCodePointOnStream: bytes [
	bytes skip: 0 - (bytes position \\ self unitSize)
]

{ #category : 'streaming' }
ZnEndianSensitiveUTFEncoder >> nextFromStream: bytes [
	| unit |
	[ unit := self nextUnitFrom: bytes.
	unit = self reversedMark ifTrue: [ self swapEndianness ].
	unit = self reversedMark or: [ self takesAsMark: unit ] ] whileTrue: [ bytes atEnd ifTrue: [ ^ nil ] ].
	^ Character value: (self codePointStartingWith: unit from: bytes)
]

{ #category : 'streaming' }
ZnEndianSensitiveUTFEncoder >> nextCodePointFromStream: bytes [
	^ self codePointStartingWith: (self nextUnitFrom: bytes) from: bytes
]

{ #category : 'private' }
ZnEndianSensitiveUTFEncoder >> nextUnitFrom: bytes [
	"nil if the bytes end too soon."
	| unit |
	unit := bytes next: self unitSize.
	^ unit size = self unitSize ifTrue: [ unit asByteArray unsignedAt: 1 size: unit size bigEndian: self isBigEndian ]
]

{ #category : 'private' }
ZnEndianSensitiveUTFEncoder >> nextPutUnit: unit on: bytes [
	bytes nextPutAll: ((ByteArray new: self unitSize) unsignedAt: 1 put: unit size: self unitSize bigEndian: self isBigEndian; yourself)
]

{ #category : 'private' }
ZnEndianSensitiveUTFEncoder >> reversedMark [
	^ 16rFFFE bitShift: self unitSize - 2 * 8
]

{ #category : 'private' }
ZnEndianSensitiveUTFEncoder >> codePointStartingWith: unit from: bytes [
	^ self subclassResponsibility
]

"
An encoding in units of several bytes, big-endian unless it is told otherwise or reads a byte order mark.
"
Class {
	#name : 'ZnEndianSensitiveUTFEncoder',
	#superclass : 'ZnCharacterEncoder',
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

{ #category : 'private' }
ZnEndianSensitiveUTFEncoder >> nextUnitFrom: bytes [
	"nil if the bytes end too soon."
	| unit |
	unit := bytes next: self unitSize.
	^ unit size = self unitSize ifTrue: [ unit asByteArray unsignedAt: 1 size: unit size bigEndian: self isBigEndian ]
]

{ #category : 'private' }
ZnEndianSensitiveUTFEncoder >> firstUnitFrom: bytes [
	"The next unit that is not a byte order mark."
	| unit |
	unit := self nextUnitFrom: bytes.
	unit = (16rFFFE bitShift: self unitSize - 2 * 8) ifTrue: [
		endianness := self isBigEndian ifTrue: [ #little ] ifFalse: [ #big ].
		unit := 16rFEFF ].
	^ (unit = 16rFEFF and: [ bytes atEnd not ]) ifTrue: [ self nextUnitFrom: bytes ] ifFalse: [ unit ]
]

{ #category : 'private' }
ZnEndianSensitiveUTFEncoder >> nextPutUnit: unit on: bytes [
	bytes nextPutAll: ((ByteArray new: self unitSize) unsignedAt: 1 put: unit size: self unitSize bigEndian: self isBigEndian; yourself)
]

"
Reads and writes C's data, in a ByteArray or in C's own memory. Numbers are little-endian.

The forms with At: count bytes from one, and those with AtOffset: from zero. In their names a Long has 32 bits, and a platform's Long has 64.
"
Trait {
	#name : 'TMemoryAccess',
	#package : 'System-Foreign'
}

{ #category : 'memory' }
TMemoryAccess >> scalarAt: index type: code [
	"code is #int8 to #uint64, #float, #double, #bool or #pointer."
	^ self explicitRequirement
]

{ #category : 'memory' }
TMemoryAccess >> scalarAt: index put: value type: code [
	^ self explicitRequirement
]

{ #category : 'memory' }
TMemoryAccess >> bytesAt: index count: count [
	^ self explicitRequirement
]

{ #category : 'memory' }
TMemoryAccess >> bytesAt: index put: bytes [
	^ self explicitRequirement
]

{ #category : 'memory' }
TMemoryAccess >> integerAt: index size: count signed: isSigned [
	| bytes |
	bytes := self bytesAt: index count: count.
	^ isSigned
		ifTrue: [ bytes signedAt: 1 size: count bigEndian: false ]
		ifFalse: [ bytes unsignedAt: 1 size: count bigEndian: false ]
]

{ #category : 'memory' }
TMemoryAccess >> integerAt: index put: anInteger size: count signed: isSigned [
	| limit least bytes |
	limit := 1 bitShift: count * 8.
	least := isSigned ifTrue: [ limit // -2 ] ifFalse: [ 0 ].
	(anInteger isInteger and: [ anInteger between: least and: least + limit - 1 ]) ifFalse: [
		^ self error: anInteger printString , ' does not fit in ' , count printString , ' bytes' ].
	bytes := ByteArray new: count.
	bytes unsignedAt: 1 put: anInteger \\ limit size: count bigEndian: false.
	self bytesAt: index put: bytes.
	^ anInteger
]

{ #category : 'memory' }
TMemoryAccess >> structAt: index length: count [
	"A copy."
	^ self bytesAt: index count: count
]

{ #category : 'memory' }
TMemoryAccess >> structAt: index put: aHandle length: count [
	self bytesAt: index put: (aHandle bytesAt: 1 count: count).
	^ aHandle
]

{ #category : 'memory' }
TMemoryAccess >> referenceStructAt: index length: count [
	"A handle through which that part of me is read and written."
	^ FFIExternalStructureReferenceHandle handle: self offset: index
]

{ #category : 'memory' }
TMemoryAccess >> pointerAt: index [
	^ ExternalAddress fromAddress: (self scalarAt: index type: #pointer)
]

{ #category : 'memory' }
TMemoryAccess >> pointerAt: index put: anAddress [
	self scalarAt: index put: (ExternalAddress integerOf: anAddress) type: #pointer.
	^ anAddress
]

{ #category : 'memory' }
TMemoryAccess >> booleanAt: index [
	^ self scalarAt: index type: #bool
]

{ #category : 'memory' }
TMemoryAccess >> booleanAt: index put: aBoolean [
	^ self scalarAt: index put: aBoolean type: #bool
]

{ #category : 'memory - text' }
TMemoryAccess >> readString [
	"The UTF-8 from my start up to a zero."
	^ self bytesFromCString utf8Decoded
]

{ #category : 'memory - text' }
TMemoryAccess >> readStringUTF8 [
	^ self readString
]

{ #category : 'memory - text' }
TMemoryAccess >> utf8StringFromCString [
	^ self readString
]

{ #category : 'memory - text' }
TMemoryAccess >> bytesFromCString [
	^ self explicitRequirement
]

{ #category : 'memory - text' }
TMemoryAccess >> writeString: aString [
	"Stores UTF-8, and a zero after it."
	self bytesAt: 1 put: (aString nullTerminatedEncodeWith: #utf8)
]

{ #category : 'memory - by index' }
TMemoryAccess >> signedByteAt: index [
	^ self scalarAt: index type: #int8
]

{ #category : 'memory - by index' }
TMemoryAccess >> signedByteAt: index put: anInteger [
	^ self scalarAt: index put: anInteger type: #int8
]

{ #category : 'memory - by index' }
TMemoryAccess >> unsignedByteAt: index [
	^ self scalarAt: index type: #uint8
]

{ #category : 'memory - by index' }
TMemoryAccess >> unsignedByteAt: index put: anInteger [
	^ self scalarAt: index put: anInteger type: #uint8
]

{ #category : 'memory - by index' }
TMemoryAccess >> signedShortAt: index [
	^ self scalarAt: index type: #int16
]

{ #category : 'memory - by index' }
TMemoryAccess >> signedShortAt: index put: anInteger [
	^ self scalarAt: index put: anInteger type: #int16
]

{ #category : 'memory - by index' }
TMemoryAccess >> unsignedShortAt: index [
	^ self scalarAt: index type: #uint16
]

{ #category : 'memory - by index' }
TMemoryAccess >> unsignedShortAt: index put: anInteger [
	^ self scalarAt: index put: anInteger type: #uint16
]

{ #category : 'memory - by index' }
TMemoryAccess >> signedLongAt: index [
	^ self scalarAt: index type: #int32
]

{ #category : 'memory - by index' }
TMemoryAccess >> signedLongAt: index put: anInteger [
	^ self scalarAt: index put: anInteger type: #int32
]

{ #category : 'memory - by index' }
TMemoryAccess >> unsignedLongAt: index [
	^ self scalarAt: index type: #uint32
]

{ #category : 'memory - by index' }
TMemoryAccess >> unsignedLongAt: index put: anInteger [
	^ self scalarAt: index put: anInteger type: #uint32
]

{ #category : 'memory - by index' }
TMemoryAccess >> signedLongLongAt: index [
	^ self scalarAt: index type: #int64
]

{ #category : 'memory - by index' }
TMemoryAccess >> signedLongLongAt: index put: anInteger [
	^ self scalarAt: index put: anInteger type: #int64
]

{ #category : 'memory - by index' }
TMemoryAccess >> unsignedLongLongAt: index [
	^ self scalarAt: index type: #uint64
]

{ #category : 'memory - by index' }
TMemoryAccess >> unsignedLongLongAt: index put: anInteger [
	^ self scalarAt: index put: anInteger type: #uint64
]

{ #category : 'memory - by index' }
TMemoryAccess >> platformLongAt: index [
	^ self scalarAt: index type: #int64
]

{ #category : 'memory - by index' }
TMemoryAccess >> platformLongAt: index put: anInteger [
	^ self scalarAt: index put: anInteger type: #int64
]

{ #category : 'memory - by index' }
TMemoryAccess >> platformUnsignedLongAt: index [
	^ self scalarAt: index type: #uint64
]

{ #category : 'memory - by index' }
TMemoryAccess >> platformUnsignedLongAt: index put: anInteger [
	^ self scalarAt: index put: anInteger type: #uint64
]

{ #category : 'memory - by index' }
TMemoryAccess >> platformSizeTAt: index [
	^ self scalarAt: index type: #uint64
]

{ #category : 'memory - by index' }
TMemoryAccess >> platformSizeTAt: index put: anInteger [
	^ self scalarAt: index put: anInteger type: #uint64
]

{ #category : 'memory - by index' }
TMemoryAccess >> floatAt: index [
	^ self scalarAt: index type: #float
]

{ #category : 'memory - by index' }
TMemoryAccess >> floatAt: index put: aNumber [
	^ self scalarAt: index put: aNumber asFloat type: #float
]

{ #category : 'memory - by index' }
TMemoryAccess >> doubleAt: index [
	^ self scalarAt: index type: #double
]

{ #category : 'memory - by index' }
TMemoryAccess >> doubleAt: index put: aNumber [
	^ self scalarAt: index put: aNumber asFloat type: #double
]

{ #category : 'memory - by index' }
TMemoryAccess >> unsignedCharAt: index [
	^ Character value: (self unsignedByteAt: index)
]

{ #category : 'memory - by index' }
TMemoryAccess >> unsignedCharAt: index put: aCharacter [
	^ self unsignedByteAt: index put: aCharacter asInteger
]

{ #category : 'memory - by index' }
TMemoryAccess >> signedCharAt: index [
	^ self unsignedCharAt: index
]

{ #category : 'memory - by index' }
TMemoryAccess >> signedCharAt: index put: aCharacter [
	^ self unsignedCharAt: index put: aCharacter
]

{ #category : 'memory - by offset' }
TMemoryAccess >> int8AtOffset: offset [
	^ self scalarAt: offset + 1 type: #int8
]

{ #category : 'memory - by offset' }
TMemoryAccess >> int8AtOffset: offset put: anInteger [
	^ self scalarAt: offset + 1 put: anInteger type: #int8
]

{ #category : 'memory - by offset' }
TMemoryAccess >> uint8AtOffset: offset [
	^ self scalarAt: offset + 1 type: #uint8
]

{ #category : 'memory - by offset' }
TMemoryAccess >> uint8AtOffset: offset put: anInteger [
	^ self scalarAt: offset + 1 put: anInteger type: #uint8
]

{ #category : 'memory - by offset' }
TMemoryAccess >> int16AtOffset: offset [
	^ self scalarAt: offset + 1 type: #int16
]

{ #category : 'memory - by offset' }
TMemoryAccess >> int16AtOffset: offset put: anInteger [
	^ self scalarAt: offset + 1 put: anInteger type: #int16
]

{ #category : 'memory - by offset' }
TMemoryAccess >> uint16AtOffset: offset [
	^ self scalarAt: offset + 1 type: #uint16
]

{ #category : 'memory - by offset' }
TMemoryAccess >> uint16AtOffset: offset put: anInteger [
	^ self scalarAt: offset + 1 put: anInteger type: #uint16
]

{ #category : 'memory - by offset' }
TMemoryAccess >> int32AtOffset: offset [
	^ self scalarAt: offset + 1 type: #int32
]

{ #category : 'memory - by offset' }
TMemoryAccess >> int32AtOffset: offset put: anInteger [
	^ self scalarAt: offset + 1 put: anInteger type: #int32
]

{ #category : 'memory - by offset' }
TMemoryAccess >> uint32AtOffset: offset [
	^ self scalarAt: offset + 1 type: #uint32
]

{ #category : 'memory - by offset' }
TMemoryAccess >> uint32AtOffset: offset put: anInteger [
	^ self scalarAt: offset + 1 put: anInteger type: #uint32
]

{ #category : 'memory - by offset' }
TMemoryAccess >> int64AtOffset: offset [
	^ self scalarAt: offset + 1 type: #int64
]

{ #category : 'memory - by offset' }
TMemoryAccess >> int64AtOffset: offset put: anInteger [
	^ self scalarAt: offset + 1 put: anInteger type: #int64
]

{ #category : 'memory - by offset' }
TMemoryAccess >> uint64AtOffset: offset [
	^ self scalarAt: offset + 1 type: #uint64
]

{ #category : 'memory - by offset' }
TMemoryAccess >> uint64AtOffset: offset put: anInteger [
	^ self scalarAt: offset + 1 put: anInteger type: #uint64
]

{ #category : 'memory - by offset' }
TMemoryAccess >> float32AtOffset: offset [
	^ self floatAt: offset + 1
]

{ #category : 'memory - by offset' }
TMemoryAccess >> float32AtOffset: offset put: aNumber [
	^ self floatAt: offset + 1 put: aNumber
]

{ #category : 'memory - by offset' }
TMemoryAccess >> float64AtOffset: offset [
	^ self doubleAt: offset + 1
]

{ #category : 'memory - by offset' }
TMemoryAccess >> float64AtOffset: offset put: aNumber [
	^ self doubleAt: offset + 1 put: aNumber
]

{ #category : 'memory - by offset' }
TMemoryAccess >> boolean8AtOffset: offset [
	^ self booleanAt: offset + 1
]

{ #category : 'memory - by offset' }
TMemoryAccess >> boolean8AtOffset: offset put: aBoolean [
	^ self booleanAt: offset + 1 put: aBoolean
]

{ #category : 'memory - by offset' }
TMemoryAccess >> char8AtOffset: offset [
	^ self unsignedCharAt: offset + 1
]

{ #category : 'memory - by offset' }
TMemoryAccess >> char8AtOffset: offset put: aCharacter [
	^ self unsignedCharAt: offset + 1 put: aCharacter
]

{ #category : 'memory - by offset' }
TMemoryAccess >> pointerAtOffset: offset [
	^ self pointerAt: offset + 1
]

{ #category : 'memory - by offset' }
TMemoryAccess >> pointerAtOffset: offset put: anAddress [
	^ self pointerAt: offset + 1 put: anAddress
]

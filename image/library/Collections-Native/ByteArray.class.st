"
A fixed number of integers from 0 to 255, with access to wider integers and floats laid out in them.
"
Class {
	#name : 'ByteArray',
	#superclass : 'ArrayedCollection',
	#type : 'bytes',
	#traits : 'TMemoryAccess',
	#classTraits : 'TMemoryAccess classTrait',
	#category : 'Collections-Native',
	#package : 'Collections-Native'
}

{ #category : 'instance creation' }
ByteArray class >> new: size [
	<primitive: 71>
	^ self basicNew: size
]

{ #category : 'instance creation' }
ByteArray class >> readHexFrom: aString [
	^ (self new: aString size // 2) readHexFrom: aString readStream
]

{ #category : 'instance creation' }
ByteArray class >> fromHexString: aString [
	^ self readHexFrom: aString
]

{ #category : 'accessing' }
ByteArray >> atAllPut: aByte [
	<primitive: 145>
	super atAllPut: aByte
]

{ #category : 'accessing' }
ByteArray >> byteAt: index [
	^ self at: index
]

{ #category : 'accessing' }
ByteArray >> byteAt: index put: aByte [
	^ self at: index put: aByte
]

{ #category : 'accessing' }
ByteArray >> byteSize [
	^ self size
]

{ #category : 'accessing' }
ByteArray >> booleanAt: index [
	^ (self at: index) ~= 0
]

{ #category : 'accessing' }
ByteArray >> booleanAt: index put: aBoolean [
	self at: index put: (aBoolean ifTrue: [ 1 ] ifFalse: [ 0 ]).
	^ aBoolean
]

{ #category : 'accessing' }
ByteArray >> readHexFrom: aStream [
	self replace: [ :each |
		| high low |
		high := aStream next asUppercase digitValue.
		low := aStream next asUppercase digitValue.
		((high between: 0 and: 15) and: [ low between: 0 and: 15 ]) ifFalse: [ self error: 'Not a hexadecimal digit' ].
		high * 16 + low ]
]

{ #category : 'wider values' }
ByteArray >> unsignedAt: index size: count bigEndian: isBig [
	| result |
	result := 0.
	0 to: count - 1 do: [ :offset |
		result := result * 256 + (self at: index + (isBig ifTrue: [ offset ] ifFalse: [ count - 1 - offset ])) ].
	^ result
]

{ #category : 'wider values' }
ByteArray >> unsignedAt: index put: anInteger size: count bigEndian: isBig [
	"A negative integer is stored in two's complement."
	0 to: count - 1 do: [ :rank |
		self
			at: index + (isBig ifTrue: [ count - 1 - rank ] ifFalse: [ rank ])
			put: ((anInteger bitShift: rank * -8) bitAnd: 255) ].
	^ anInteger
]

{ #category : 'wider values' }
ByteArray >> signedAt: index size: count bigEndian: isBig [
	| signBit |
	signBit := 1 bitShift: count * 8 - 1.
	^ ((self unsignedAt: index size: count bigEndian: isBig) bitXor: signBit) - signBit
]

{ #category : 'wider values' }
ByteArray >> unsignedShortAt: index bigEndian: isBig [
	^ self unsignedAt: index size: 2 bigEndian: isBig
]

{ #category : 'wider values' }
ByteArray >> unsignedShortAt: index put: anInteger bigEndian: isBig [
	^ self unsignedAt: index put: anInteger size: 2 bigEndian: isBig
]

{ #category : 'wider values' }
ByteArray >> shortAt: index bigEndian: isBig [
	^ self signedAt: index size: 2 bigEndian: isBig
]

{ #category : 'wider values' }
ByteArray >> shortAt: index put: anInteger bigEndian: isBig [
	^ self unsignedAt: index put: anInteger size: 2 bigEndian: isBig
]

{ #category : 'wider values' }
ByteArray >> unsignedLongAt: index bigEndian: isBig [
	^ self unsignedAt: index size: 4 bigEndian: isBig
]

{ #category : 'wider values' }
ByteArray >> unsignedLongAt: index put: anInteger bigEndian: isBig [
	^ self unsignedAt: index put: anInteger size: 4 bigEndian: isBig
]

{ #category : 'wider values' }
ByteArray >> longAt: index bigEndian: isBig [
	^ self signedAt: index size: 4 bigEndian: isBig
]

{ #category : 'wider values' }
ByteArray >> longAt: index put: anInteger bigEndian: isBig [
	^ self unsignedAt: index put: anInteger size: 4 bigEndian: isBig
]

{ #category : 'wider values' }
ByteArray >> floatAt: index bigEndian: isBig [
	^ Float fromIEEE32Bit: (self unsignedLongAt: index bigEndian: isBig)
]

{ #category : 'wider values' }
ByteArray >> floatAt: index put: aFloat bigEndian: isBig [
	self unsignedLongAt: index put: aFloat asIEEE32BitWord bigEndian: isBig.
	^ aFloat
]

{ #category : 'wider values' }
ByteArray >> doubleAt: index bigEndian: isBig [
	^ Float fromIEEE64Bit: (self unsignedAt: index size: 8 bigEndian: isBig)
]

{ #category : 'wider values' }
ByteArray >> doubleAt: index put: aFloat bigEndian: isBig [
	self unsignedAt: index put: aFloat asIEEE64BitWord size: 8 bigEndian: isBig.
	^ aFloat
]

{ #category : 'wider values' }
ByteArray >> bitXor: other [
	^ (self first: (self size min: other size)) withIndexCollect: [ :each :index | each bitXor: (other at: index) ]
]

{ #category : 'wider values' }
ByteArray >> signedByteAt: index [
	^ self signedAt: index size: 1 bigEndian: true
]

{ #category : 'wider values' }
ByteArray >> signedByteAt: index put: anInteger [
	^ self unsignedAt: index put: anInteger size: 1 bigEndian: true
]

{ #category : 'testing' }
ByteArray >> isLiteral [
	^ self class == ByteArray
]

{ #category : 'converting' }
ByteArray >> asByteArray [
	^ self
]

{ #category : 'converting' }
ByteArray >> asInteger [
	"Most significant first. Byte by byte, a long one would take quadratic time."
	^ self size > 16
		ifTrue: [ Integer fromDigits: self hex base: 16 ]
		ifFalse: [ self unsignedAt: 1 size: self size bigEndian: true ]
]

{ #category : 'converting' }
ByteArray >> hex [
	^ String new: self size * 2 streamContents: [ :stream |
		self do: [ :each |
			stream nextPut: ('0123456789abcdef' at: each // 16 + 1);
				nextPut: ('0123456789abcdef' at: each \\ 16 + 1) ] ]
]

{ #category : 'converting' }
ByteArray >> asByteArrayOfSize: count [
	"With zeros in front, so that it is the same number."
	count < self size ifTrue: [ ^ self error: 'The bytes do not fit in ' , count printString ].
	^ (ByteArray new: count) replaceFrom: count - self size + 1 to: count with: self startingAt: 1; yourself
]

{ #category : 'printing' }
ByteArray >> printOn: aStream [
	aStream nextPutAll: '#['.
	self printOn: aStream delimiter: ' '.
	aStream nextPut: $]
]

{ #category : 'printing' }
ByteArray >> storeOn: aStream [
	self printOn: aStream
]

{ #category : 'printing' }
ByteArray >> hexDumpOn: aStream max: limit [
	"Sixteen bytes to a line: their offset, their values, and their ASCII."
	0 to: (self size min: limit) - 1 by: 16 do: [ :offset |
		| row digits text |
		row := self copyFrom: offset + 1 to: ((offset + 16 min: limit) min: self size).
		digits := ' ' join: (row asArray collect: [ :byte | byte printPaddedWith: $0 to: 2 base: 16 ]).
		text := row
			collect: [ :byte | (byte between: 32 and: 126) ifTrue: [ byte asCharacter ] ifFalse: [ $. ] ]
			as: String.
		aStream nextPutAll: (offset printPaddedWith: $0 to: 8 base: 16); space: 2; nextPutAll: (digits padRightTo: 50).
		aStream nextPut: $|; nextPutAll: (text padRightTo: 16); nextPut: $|; lf ]
]

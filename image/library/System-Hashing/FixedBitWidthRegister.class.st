"
An unsigned word that is changed in place, and wraps round. hi and low are its halves, which keeps arithmetic within SmallIntegers.
"
Class {
	#name : 'FixedBitWidthRegister',
	#superclass : 'Object',
	#instVars : [
		'hi',
		'low'
	],
	#category : 'System-Hashing',
	#package : 'System-Hashing'
}

{ #category : 'initialization' }
FixedBitWidthRegister >> initialize [
	hi := low := 0
]

{ #category : 'accessing' }
FixedBitWidthRegister >> hi [
	^ hi
]

{ #category : 'accessing' }
FixedBitWidthRegister >> low [
	^ low
]

{ #category : 'accessing' }
FixedBitWidthRegister >> load: anInteger [
	(anInteger >= 0 and: [ anInteger highBit <= (self halfWidth * 2) ]) ifFalse: [
		^ self error: anInteger printString , ' does not fit a ' , self className ].
	self wrap: anInteger
]

{ #category : 'accessing' }
FixedBitWidthRegister >> loadFrom: bytes at: index [
	"The most significant byte first."
	hi := self halfIn: bytes at: index step: 1.
	low := self halfIn: bytes at: index + (self halfWidth // 8) step: 1
]

{ #category : 'accessing' }
FixedBitWidthRegister >> reverseLoadFrom: bytes at: index [
	hi := self halfIn: bytes at: index + (self halfWidth // 4) - 1 step: -1.
	low := self halfIn: bytes at: index + (self halfWidth // 8) - 1 step: -1
]

{ #category : 'accessing' }
FixedBitWidthRegister >> byteAt: index [
	"The most significant byte is the first."
	^ self bigEndianBytes at: index
]

{ #category : 'accessing' }
FixedBitWidthRegister >> storeInto: bytes at: index [
	bytes replaceFrom: index to: index + (self halfWidth // 4) - 1 with: self bigEndianBytes startingAt: 1
]

{ #category : 'arithmetic' }
FixedBitWidthRegister >> += aRegister [
	| sum |
	sum := low + aRegister low.
	hi := hi + aRegister hi + (sum bitShift: 0 - self halfWidth) bitAnd: self halfMask.
	low := sum bitAnd: self halfMask
]

{ #category : 'arithmetic' }
FixedBitWidthRegister >> bitAnd: aRegister [
	hi := hi bitAnd: aRegister hi.
	low := low bitAnd: aRegister low
]

{ #category : 'arithmetic' }
FixedBitWidthRegister >> bitOr: aRegister [
	hi := hi bitOr: aRegister hi.
	low := low bitOr: aRegister low
]

{ #category : 'arithmetic' }
FixedBitWidthRegister >> bitXor: aRegister [
	hi := hi bitXor: aRegister hi.
	low := low bitXor: aRegister low
]

{ #category : 'arithmetic' }
FixedBitWidthRegister >> bitInvert [
	hi := self halfMask - hi.
	low := self halfMask - low
]

{ #category : 'arithmetic' }
FixedBitWidthRegister >> bitShift: count [
	self wrap: (self asInteger bitShift: count)
]

{ #category : 'arithmetic' }
FixedBitWidthRegister >> leftRotateBy: count [
	| width |
	width := self halfWidth * 2.
	self wrap: ((self asInteger bitShift: count \\ width) bitOr: (self asInteger bitShift: count \\ width - width))
]

{ #category : 'converting' }
FixedBitWidthRegister >> asInteger [
	^ (hi bitShift: self halfWidth) + low
]

{ #category : 'converting' }
FixedBitWidthRegister >> asReverseInteger [
	^ self bigEndianBytes reversed asInteger
]

{ #category : 'converting' }
FixedBitWidthRegister >> asByteArray [
	^ self bigEndianBytes
]

{ #category : 'printing' }
FixedBitWidthRegister >> printOn: aStream [
	aStream nextPutAll: '[16r'; nextPutAll: (self asInteger printStringBase: 16); nextPut: $]
]

{ #category : 'private' }
FixedBitWidthRegister >> halfWidth [
	^ self subclassResponsibility
]

{ #category : 'private' }
FixedBitWidthRegister >> halfMask [
	^ (1 bitShift: self halfWidth) - 1
]

{ #category : 'private' }
FixedBitWidthRegister >> bigEndianBytes [
	^ self asInteger asByteArrayOfSize: self halfWidth // 4
]

{ #category : 'private' }
FixedBitWidthRegister >> halfIn: bytes at: index step: step [
	| half |
	half := 0.
	0 to: self halfWidth // 8 - 1 do: [ :rank | half := half * 256 + (bytes at: rank * step + index) asInteger ].
	^ half
]

{ #category : 'private' }
FixedBitWidthRegister >> wrap: anInteger [
	hi := (anInteger bitShift: 0 - self halfWidth) bitAnd: self halfMask.
	low := anInteger bitAnd: self halfMask
]

"
A type of C's: how large its values are, and how they turn into objects and back. pointerArity counts the stars after its name.

A subclass describes the type with no stars. A raw value is what the primitives take and answer: a number, a Boolean, a String, an address as an Integer, or a structure's bytes.
"
Class {
	#name : 'FFIExternalType',
	#superclass : 'Object',
	#instVars : [ 'pointerArity' ],
	#package : 'System-Foreign'
}

{ #category : 'instance creation' }
FFIExternalType class >> asExternalTypeOn: aResolver [
	^ self new
]

{ #category : 'instance creation' }
FFIExternalType class >> resolveType: aType [
	^ FFIResolver new resolveType: aType
]

{ #category : 'instance creation' }
FFIExternalType class >> builtInNamed: aString [
	"Nil if there is none."
	| name |
	name := (aString endsWith: '_t') ifTrue: [ aString allButLast: 2 ] ifFalse: [ aString ].
	self builtInNames pairsDo: [ :className :names |
		((names includes: aString) or: [ (name includesSubstring: 'int') and: [ name last isDigit and: [ names includes: name ] ] ])
			ifTrue: [ ^ (self environment at: className) new ] ].
	^ nil
]

{ #category : 'accessing' }
FFIExternalType class >> sizeOf: aType [
	^ (self resolveType: aType) typeSize
]

{ #category : 'accessing' }
FFIExternalType class >> externalTypeSize [
	^ self new typeSize
]

{ #category : 'accessing' }
FFIExternalType class >> externalTypeAlignment [
	^ self new typeAlignment
]

{ #category : 'accessing' }
FFIExternalType class >> pointerSize [
	^ ExternalAddress wordSize
]

{ #category : 'accessing' }
FFIExternalType class >> pointerAlignment [
	^ self pointerSize
]

{ #category : 'accessing' }
FFIExternalType class >> newBuffer [
	^ self new newBuffer
]

{ #category : 'private' }
FFIExternalType class >> builtInNames [
	^ #(
		FFIVoid ('void')
		FFIBool ('bool' 'Boolean' '_Bool')
		FFIFloat32 ('float' 'float32')
		FFIFloat64 ('double' 'float64')
		FFIExternalString ('String' 'string')
		FFIOop ('pointer' 'ExternalAddress' 'ByteArray' 'ExternalData' 'oop')
		FFICharacterType ('char' 'Character')
		FFIInt8 ('int8' 'signed char' 'schar' 'sbyte' 'signedByte' 'signedChar')
		FFIUInt8 ('uint8' 'unsigned char' 'uchar' 'byte' 'unsignedByte' 'unsignedChar')
		FFIInt16 ('int16' 'short' 'short int' 'signed short' 'signedShort')
		FFIUInt16 ('uint16' 'unsigned short' 'unsigned short int' 'ushort' 'unsignedShort')
		FFIInt32 ('int32' 'int' 'signed' 'signed int' 'signedLong' 'pid_t')
		FFIUInt32 ('uint32' 'unsigned' 'unsigned int' 'uint' 'unsignedLong' 'uid_t' 'gid_t' 'mode_t' 'useconds_t')
		FFIInt64 ('int64' 'long long' 'long long int' 'longlong' 'ssize_t' 'off_t' 'time_t' 'intptr_t' 'ptrdiff_t')
		FFIUInt64 ('uint64' 'unsigned long long' 'unsigned long long int' 'ulonglong' 'uintptr_t')
		FFILong ('long' 'long int' 'signed long')
		FFIULong ('ulong' 'unsigned long' 'unsigned long int')
		FFISizeT ('size_t'))
]

{ #category : 'initialization' }
FFIExternalType >> initialize [
	pointerArity := 0
]

{ #category : 'accessing' }
FFIExternalType >> pointerArity [
	^ pointerArity
]

{ #category : 'accessing' }
FFIExternalType >> pointerArity: count [
	pointerArity := count
]

{ #category : 'accessing' }
FFIExternalType >> naturalPointerArity [
	"One if a value is a pointer even with no star."
	^ 0
]

{ #category : 'accessing' }
FFIExternalType >> depth [
	^ pointerArity + self naturalPointerArity
]

{ #category : 'accessing' }
FFIExternalType >> typeSize [
	^ self isPointer ifTrue: [ self class pointerSize ] ifFalse: [ self externalTypeSize ]
]

{ #category : 'accessing' }
FFIExternalType >> typeAlignment [
	^ self isPointer ifTrue: [ self class pointerSize ] ifFalse: [ self externalTypeAlignment ]
]

{ #category : 'accessing' }
FFIExternalType >> externalTypeSize [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
FFIExternalType >> externalTypeAlignment [
	^ self externalTypeSize
]

{ #category : 'accessing' }
FFIExternalType >> newBuffer [
	^ ByteArray new: self typeSize
]

{ #category : 'accessing' }
FFIExternalType >> description [
	"What the primitives of calls know me by."
	self isText ifTrue: [ ^ #string ].
	^ self code
]

{ #category : 'accessing' }
FFIExternalType >> code [
	^ self isPointer ifTrue: [ #pointer ] ifFalse: [ self valueCode ]
]

{ #category : 'accessing' }
FFIExternalType >> valueCode [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
FFIExternalType >> scalarsAt: offset do: aBlock [
	"Gives aBlock the offset and the code of each scalar in a value that lies at offset."
	aBlock value: offset value: self code
]

{ #category : 'testing' }
FFIExternalType >> isPointer [
	^ self depth > 0
]

{ #category : 'testing' }
FFIExternalType >> isVoid [
	^ false
]

{ #category : 'testing' }
FFIExternalType >> isText [
	"Whether what comes from C is read as a String."
	^ false
]

{ #category : 'converting' }
FFIExternalType >> asExternalTypeOn: aResolver [
	^ self copy
]

{ #category : 'converting' }
FFIExternalType >> asTypeOfUntyped [
	"How an instance of my class is passed where a signature gives no type."
	^ self
]

{ #category : 'converting' }
FFIExternalType >> argumentOf: value in: anInvocation [
	self isPointer ifFalse: [ ^ self rawOf: value ].
	^ self depth = 1 ifTrue: [ anInvocation pointerTo: value ] ifFalse: [ anInvocation pointerToPointer: value ]
]

{ #category : 'converting' }
FFIExternalType >> storableOf: value [
	"A raw value that outlasts any call."
	^ self isPointer ifTrue: [ ExternalAddress integerOf: value ] ifFalse: [ self rawOf: value ]
]

{ #category : 'converting' }
FFIExternalType >> objectOf: raw [
	self isText ifTrue: [ ^ raw ].
	self isPointer ifFalse: [ ^ self valueOf: raw ].
	^ self depth = 1
		ifTrue: [ self objectAt: (ExternalAddress fromAddress: raw) ]
		ifFalse: [ ExternalAddress fromAddress: raw ]
]

{ #category : 'converting' }
FFIExternalType >> rawOf: value [
	"What does not fit is answered as it is, for the primitive to refuse."
	^ value
]

{ #category : 'converting' }
FFIExternalType >> valueOf: raw [
	^ raw
]

{ #category : 'converting' }
FFIExternalType >> objectAt: anAddress [
	^ anAddress
]

{ #category : 'memory' }
FFIExternalType >> handle: aHandle at: index [
	| raw |
	raw := aHandle scalarAt: index type: self code.
	^ self isText ifTrue: [ ExternalAddress fromAddress: raw ] ifFalse: [ self objectOf: raw ]
]

{ #category : 'memory' }
FFIExternalType >> handle: aHandle at: index put: value [
	aHandle scalarAt: index put: (self storableOf: value) type: self code.
	^ value
]

{ #category : 'comparing' }
FFIExternalType >> = other [
	^ self class == other class and: [ pointerArity = other pointerArity ]
]

{ #category : 'comparing' }
FFIExternalType >> hash [
	^ self class hash bitXor: pointerArity
]

{ #category : 'printing' }
FFIExternalType >> printOn: aStream [
	aStream nextPutAll: self class name; next: pointerArity put: $*
]

{ #category : 'testing' }
FFIExternalType >> checkIsPassable [
	"Signals an error if no function can take or answer me."
	self description
]

"
The names by which the accessors that Pharo generates give an ExternalData its type. The size of long is that of Pharo's older interface.
"
Class {
	#name : 'ExternalType',
	#superclass : 'Object',
	#instVars : [ 'type' ],
	#package : 'System-Foreign-Data'
}

{ #category : 'instance creation' }
ExternalType class >> of: aType [
	^ self new setType: (FFIExternalType resolveType: aType)
]

{ #category : 'instance creation' }
ExternalType class >> void [
	^ self of: 'void'
]

{ #category : 'instance creation' }
ExternalType class >> bool [
	^ self of: 'bool'
]

{ #category : 'instance creation' }
ExternalType class >> byte [
	^ self of: 'uint8'
]

{ #category : 'instance creation' }
ExternalType class >> sbyte [
	^ self of: 'int8'
]

{ #category : 'instance creation' }
ExternalType class >> char [
	^ self of: 'char'
]

{ #category : 'instance creation' }
ExternalType class >> schar [
	^ self of: 'int8'
]

{ #category : 'instance creation' }
ExternalType class >> short [
	^ self of: 'int16'
]

{ #category : 'instance creation' }
ExternalType class >> ushort [
	^ self of: 'uint16'
]

{ #category : 'instance creation' }
ExternalType class >> long [
	^ self of: 'int32'
]

{ #category : 'instance creation' }
ExternalType class >> ulong [
	^ self of: 'uint32'
]

{ #category : 'instance creation' }
ExternalType class >> signedLongLong [
	^ self of: 'int64'
]

{ #category : 'instance creation' }
ExternalType class >> unsignedLongLong [
	^ self of: 'uint64'
]

{ #category : 'instance creation' }
ExternalType class >> float [
	^ self of: 'float'
]

{ #category : 'instance creation' }
ExternalType class >> double [
	^ self of: 'double'
]

{ #category : 'instance creation' }
ExternalType class >> string [
	^ self of: 'char *'
]

{ #category : 'accessing' }
ExternalType >> byteSize [
	^ type typeSize
]

{ #category : 'testing' }
ExternalType >> isPointerType [
	^ type isPointer
]

{ #category : 'converting' }
ExternalType >> asPointerType [
	^ self class of: (type copy pointerArity: 1)
]

{ #category : 'converting' }
ExternalType >> asExternalTypeOn: aResolver [
	^ type copy
]

{ #category : 'printing' }
ExternalType >> printOn: aStream [
	type printOn: aStream
]

{ #category : 'private' }
ExternalType >> setType: aType [
	type := aType
]

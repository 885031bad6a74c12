"
An array of C's, in a ByteArray or in C's memory. One that is made from a bare handle has no size, and its indices are not checked.
"
Class {
	#name : 'FFIExternalArray',
	#superclass : 'ArrayedCollection',
	#instVars : [ 'handle', 'type', 'size' ],
	#package : 'System-Foreign-Data'
}

{ #category : 'instance creation' }
FFIExternalArray class >> newType: aType size: count [
	| type |
	type := self resolveType: aType.
	^ self fromHandle: (ByteArray new: type typeSize * count) type: type size: count
]

{ #category : 'instance creation' }
FFIExternalArray class >> externalNewType: aType size: count [
	"One in C's memory, filled with zeros, to be freed."
	| type |
	type := self resolveType: aType.
	^ self fromHandle: (ExternalAddress allocate: type typeSize * count) type: type size: count
]

{ #category : 'instance creation' }
FFIExternalArray class >> fromHandle: aHandle type: aType [
	^ self fromHandle: aHandle type: aType size: nil
]

{ #category : 'instance creation' }
FFIExternalArray class >> fromHandle: aHandle type: aType size: count [
	^ self basicNew initializeHandle: ((aHandle isKindOf: ExternalData) ifTrue: [ aHandle getHandle ] ifFalse: [ aHandle ]) type: (self resolveType: aType) size: count
]

{ #category : 'instance creation' }
FFIExternalArray class >> fromPointer: aPointer type: aType [
	^ self fromPointer: aPointer type: aType size: nil
]

{ #category : 'instance creation' }
FFIExternalArray class >> fromPointer: aPointer type: aType size: count [
	"The array whose address is stored at aPointer."
	^ self fromHandle: (aPointer pointerAt: 1) type: aType size: count
]

{ #category : 'accessing' }
FFIExternalArray class >> resolveType: aType [
	^ FFIExternalType resolveType: aType
]

{ #category : 'accessing' }
FFIExternalArray class >> asExternalTypeOn: aResolver [
	^ FFIOop new
]

{ #category : 'initialization' }
FFIExternalArray >> initializeHandle: aHandle type: aType size: count [
	handle := aHandle.
	type := aType.
	size := count
]

{ #category : 'accessing' }
FFIExternalArray >> at: index [
	^ type handle: handle at: (self placeOf: index)
]

{ #category : 'accessing' }
FFIExternalArray >> at: index put: value [
	^ type handle: handle at: (self placeOf: index) put: value
]

{ #category : 'accessing' }
FFIExternalArray >> size [
	^ size ifNil: [ self error: 'This array has no known size' ]
]

{ #category : 'accessing' }
FFIExternalArray >> type [
	^ type
]

{ #category : 'accessing' }
FFIExternalArray >> typeSize [
	^ type typeSize
]

{ #category : 'accessing' }
FFIExternalArray >> typeAlignment [
	^ type typeAlignment
]

{ #category : 'accessing' }
FFIExternalArray >> getHandle [
	^ handle
]

{ #category : 'accessing' }
FFIExternalArray >> pointer [
	^ handle pointer
]

{ #category : 'accessing' }
FFIExternalArray >> pointerAutoRelease [
	^ handle pointerAutoRelease
]

{ #category : 'accessing' }
FFIExternalArray >> species [
	^ Array
]

{ #category : 'copying' }
FFIExternalArray >> postCopy [
	"A copy of one in C's memory is another reference to it."
	handle isExternalAddress ifFalse: [ handle := handle bytesAt: 1 count: self size * self typeSize ]
]

{ #category : 'releasing' }
FFIExternalArray >> free [
	(handle isKindOf: ExternalAddress) ifTrue: [ handle free ]
]

{ #category : 'releasing' }
FFIExternalArray >> autoRelease [
	(handle isKindOf: ExternalAddress) ifTrue: [ handle autoRelease ]
]

{ #category : 'printing' }
FFIExternalArray >> printOn: aStream [
	aStream print: type; nextPut: $[; nextPutAll: (size ifNil: [ '' ]) asString; nextPut: $].
	(size isNil or: [ handle isNull or: [ type isPointer ] ]) ifFalse: [ self printElementsOn: aStream ]
]

{ #category : 'private' }
FFIExternalArray >> placeOf: index [
	(index isInteger and: [ index >= 1 and: [ size isNil or: [ index <= size ] ] ])
		ifFalse: [ ^ self errorSubscriptBounds: index ].
	^ index - 1 * type typeSize + 1
]

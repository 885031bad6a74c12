"
The part of a ByteArray or of C's memory that begins at an index: a nested structure, or an element of an array. I keep the whole alive.
"
Class {
	#name : 'FFIExternalStructureReferenceHandle',
	#superclass : 'Object',
	#traits : 'TMemoryAccess',
	#classTraits : 'TMemoryAccess classTrait',
	#instVars : [ 'handle', 'startOffset' ],
	#package : 'System-Foreign'
}

{ #category : 'instance creation' }
FFIExternalStructureReferenceHandle class >> handle: aHandle offset: index [
	^ self new initializeHandle: aHandle offset: index
]

{ #category : 'initialization' }
FFIExternalStructureReferenceHandle >> initializeHandle: aHandle offset: index [
	handle := aHandle.
	startOffset := index
]

{ #category : 'accessing' }
FFIExternalStructureReferenceHandle >> getHandle [
	^ self
]

{ #category : 'accessing' }
FFIExternalStructureReferenceHandle >> whole [
	^ handle
]

{ #category : 'accessing' }
FFIExternalStructureReferenceHandle >> offset [
	"From the start of the whole, counted from zero."
	^ startOffset - 1
]

{ #category : 'accessing' }
FFIExternalStructureReferenceHandle >> asExternalAddress [
	^ handle + self offset
]

{ #category : 'testing' }
FFIExternalStructureReferenceHandle >> isExternalAddress [
	^ handle isExternalAddress
]

{ #category : 'testing' }
FFIExternalStructureReferenceHandle >> isNull [
	^ handle isNull
]

{ #category : 'memory' }
FFIExternalStructureReferenceHandle >> scalarAt: index type: code [
	^ handle scalarAt: index + self offset type: code
]

{ #category : 'memory' }
FFIExternalStructureReferenceHandle >> scalarAt: index put: value type: code [
	^ handle scalarAt: index + self offset put: value type: code
]

{ #category : 'memory' }
FFIExternalStructureReferenceHandle >> bytesAt: index count: count [
	^ handle bytesAt: index + self offset count: count
]

{ #category : 'memory' }
FFIExternalStructureReferenceHandle >> bytesAt: index put: bytes [
	^ handle bytesAt: index + self offset put: bytes
]

{ #category : 'memory' }
FFIExternalStructureReferenceHandle >> referenceStructAt: index length: count [
	^ handle referenceStructAt: index + self offset length: count
]

{ #category : 'memory' }
FFIExternalStructureReferenceHandle >> copyFrom: start to: stop [
	^ handle copyFrom: start + self offset to: stop + self offset
]

{ #category : 'memory' }
FFIExternalStructureReferenceHandle >> replaceFrom: start to: stop with: aHandle startingAt: index [
	self structAt: start put: (aHandle referenceStructAt: index length: 0) length: stop - start + 1
]

{ #category : 'memory' }
FFIExternalStructureReferenceHandle >> bytesFromCString [
	^ (self isExternalAddress ifTrue: [ self asExternalAddress ] ifFalse: [ handle allButFirst: self offset ]) bytesFromCString
]

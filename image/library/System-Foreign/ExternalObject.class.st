"
Something of C's that is reached through a handle: an ExternalAddress, or a ByteArray that holds its bytes.
"
Class {
	#name : 'ExternalObject',
	#superclass : 'Object',
	#instVars : [ 'handle' ],
	#package : 'System-Foreign'
}

{ #category : 'instance creation' }
ExternalObject class >> fromHandle: aHandle [
	^ self basicNew setHandle: aHandle
]

{ #category : 'instance creation' }
ExternalObject class >> null [
	^ self fromHandle: ExternalAddress null
]

{ #category : 'accessing' }
ExternalObject >> getHandle [
	^ handle
]

{ #category : 'accessing' }
ExternalObject >> setHandle: aHandle [
	"Another object stands for its handle, so a binding may wrap what a callback is given, be it an address or not."
	handle := (aHandle isKindOf: ExternalObject) ifTrue: [ aHandle getHandle ] ifFalse: [ aHandle ]
]

{ #category : 'accessing' }
ExternalObject >> pointer [
	^ handle pointer
]

{ #category : 'testing' }
ExternalObject >> isNull [
	^ handle isNil or: [ handle isNull ]
]

{ #category : 'testing' }
ExternalObject >> isExternalAddress [
	^ false
]

{ #category : 'releasing' }
ExternalObject >> autoRelease [
	(handle isKindOf: ExternalAddress) ifTrue: [ handle autoRelease ]
]

{ #category : 'testing' }
ExternalObject >> isOutputParameter [
	"Whether C sets my handle when I am passed for a pointer to a pointer."
	^ true
]

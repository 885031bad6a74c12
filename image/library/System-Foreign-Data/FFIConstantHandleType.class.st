"
The type of an FFIConstantHandle. With a star it is an output parameter.
"
Class {
	#name : 'FFIConstantHandleType',
	#superclass : 'FFIExternalReferenceType',
	#package : 'System-Foreign-Data'
}

{ #category : 'accessing' }
FFIConstantHandleType >> externalTypeSize [
	^ 8
]

{ #category : 'accessing' }
FFIConstantHandleType >> valueCode [
	^ #uint64
]

{ #category : 'converting' }
FFIConstantHandleType >> argumentOf: value in: anInvocation [
	(pointerArity = 1 and: [ value isKindOf: FFIConstantHandle ]) ifFalse: [ ^ super argumentOf: value in: anInvocation ].
	^ anInvocation cellWith: value getHandle then: [ :cell | value setHandle: (cell unsignedLongLongAt: 1) ]
]

{ #category : 'converting' }
FFIConstantHandleType >> rawOf: value [
	^ FFIUInt64 new rawOf: value
]

{ #category : 'converting' }
FFIConstantHandleType >> valueOf: raw [
	^ objectClass fromHandle: raw
]

{ #category : 'converting' }
FFIConstantHandleType >> objectAt: anAddress [
	^ anAddress
]

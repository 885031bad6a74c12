"
A function pointer. One that comes from C is its FFICallback if it has one, and else an ExternalAddress.
"
Class {
	#name : 'FFICallbackType',
	#superclass : 'FFIExternalReferenceType',
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFICallbackType >> naturalPointerArity [
	^ 1
]

{ #category : 'converting' }
FFICallbackType >> objectAt: anAddress [
	^ (FFICallback forAddress: anAddress) ifNil: [ anAddress ]
]

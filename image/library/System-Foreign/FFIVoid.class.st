"
No value; with a star, an address.
"
Class {
	#name : 'FFIVoid',
	#superclass : 'FFIExternalType',
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFIVoid >> externalTypeSize [
	^ FFICallError signal: 'void has no size'
]

{ #category : 'accessing' }
FFIVoid >> valueCode [
	^ #void
]

{ #category : 'testing' }
FFIVoid >> isVoid [
	^ self isPointer not
]

"
A number of a word's size by which C names something, and which is no address.
"
Class {
	#name : 'FFIConstantHandle',
	#superclass : 'FFIExternalReference',
	#package : 'System-Foreign-Data'
}

{ #category : 'instance creation' }
FFIConstantHandle class >> fromInteger: anInteger [
	^ self fromHandle: anInteger
]

{ #category : 'accessing' }
FFIConstantHandle class >> asExternalTypeOn: aResolver [
	^ FFIConstantHandleType objectClass: self
]

{ #category : 'initialization' }
FFIConstantHandle >> createDefaultHandle [
	^ 0
]

{ #category : 'accessing' }
FFIConstantHandle >> value [
	^ handle
]

{ #category : 'accessing' }
FFIConstantHandle >> asExternalInteger [
	^ handle
]

{ #category : 'testing' }
FFIConstantHandle >> isNull [
	^ handle = 0
]

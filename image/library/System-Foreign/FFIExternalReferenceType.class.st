"
A type whose values are instances of a class.
"
Class {
	#name : 'FFIExternalReferenceType',
	#superclass : 'FFIExternalType',
	#instVars : [ 'objectClass' ],
	#package : 'System-Foreign'
}

{ #category : 'instance creation' }
FFIExternalReferenceType class >> objectClass: aClass [
	^ self new objectClass: aClass
]

{ #category : 'accessing' }
FFIExternalReferenceType >> objectClass [
	^ objectClass
]

{ #category : 'accessing' }
FFIExternalReferenceType >> objectClass: aClass [
	objectClass := aClass
]

{ #category : 'converting' }
FFIExternalReferenceType >> objectAt: anAddress [
	^ objectClass fromHandle: anAddress
]

{ #category : 'comparing' }
FFIExternalReferenceType >> = other [
	^ super = other and: [ objectClass == other objectClass ]
]

{ #category : 'comparing' }
FFIExternalReferenceType >> hash [
	^ super hash bitXor: objectClass identityHash
]

{ #category : 'printing' }
FFIExternalReferenceType >> printOn: aStream [
	aStream nextPutAll: objectClass name; next: pointerArity put: $*
]

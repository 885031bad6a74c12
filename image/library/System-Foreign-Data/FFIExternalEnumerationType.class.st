"
The type of an enumeration, or of any class with #fromInteger: whose instances answer #value. It also takes an Integer, as a combination of flags is.
"
Class {
	#name : 'FFIExternalEnumerationType',
	#superclass : 'FFIExternalReferenceType',
	#instVars : [ 'representationType' ],
	#package : 'System-Foreign-Data'
}

{ #category : 'accessing' }
FFIExternalEnumerationType >> externalTypeSize [
	^ representationType typeSize
]

{ #category : 'accessing' }
FFIExternalEnumerationType >> valueCode [
	^ representationType code
]

{ #category : 'converting' }
FFIExternalEnumerationType >> rawOf: value [
	^ representationType rawOf: ((value isKindOf: objectClass) ifTrue: [ value value ] ifFalse: [ value ])
]

{ #category : 'converting' }
FFIExternalEnumerationType >> valueOf: raw [
	^ objectClass fromInteger: raw
]

{ #category : 'converting' }
FFIExternalEnumerationType >> objectAt: anAddress [
	^ anAddress
]

{ #category : 'instance creation' }
FFIExternalEnumerationType class >> objectClass: aClass [
	^ self objectClass: aClass representationType: FFIUInt32
]

{ #category : 'instance creation' }
FFIExternalEnumerationType class >> objectClass: aClass representationType: aType [
	^ self new objectClass: aClass; representationType: aType; yourself
]

{ #category : 'accessing' }
FFIExternalEnumerationType >> representationType [
	^ representationType
]

{ #category : 'accessing' }
FFIExternalEnumerationType >> representationType: aType [
	representationType := FFIExternalType resolveType: aType
]

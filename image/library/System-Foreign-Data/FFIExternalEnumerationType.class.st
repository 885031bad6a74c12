"
The type of an enumeration. It also takes an Integer, as a combination of flags is.
"
Class {
	#name : 'FFIExternalEnumerationType',
	#superclass : 'FFIExternalReferenceType',
	#instVars : [ 'representationType' ],
	#package : 'System-Foreign-Data'
}

{ #category : 'accessing' }
FFIExternalEnumerationType >> objectClass: aClass [
	super objectClass: aClass.
	representationType := FFIExternalType resolveType: aClass representationType
]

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
	^ representationType rawOf: value
]

{ #category : 'converting' }
FFIExternalEnumerationType >> valueOf: raw [
	^ objectClass fromInteger: raw
]

{ #category : 'converting' }
FFIExternalEnumerationType >> objectAt: anAddress [
	^ anAddress
]

"
The type of an FFIOpaqueObject.
"
Class {
	#name : 'FFIOpaqueObjectType',
	#superclass : 'FFIExternalReferenceType',
	#package : 'System-Foreign-Data'
}

{ #category : 'accessing' }
FFIOpaqueObjectType >> externalTypeSize [
	^ self refuseValue
]

{ #category : 'accessing' }
FFIOpaqueObjectType >> valueCode [
	^ self refuseValue
]

{ #category : 'converting' }
FFIOpaqueObjectType >> asTypeOfUntyped [
	^ self pointerArity: 1
]

{ #category : 'private' }
FFIOpaqueObjectType >> refuseValue [
	^ FFIDereferencedOpaqueObjectError signal: objectClass name , ' is opaque, and needs a star'
]

"
A subclass stands for a type that is itself a pointer, and so has no star in signatures.
"
Class {
	#name : 'FFIExternalObject',
	#superclass : 'FFIExternalReference',
	#package : 'System-Foreign-Data'
}

{ #category : 'accessing' }
FFIExternalObject class >> asExternalTypeOn: aResolver [
	^ FFIExternalObjectType objectClass: self
]

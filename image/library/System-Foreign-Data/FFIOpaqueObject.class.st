"
A subclass stands for a structure whose fields are hidden, and so always has a star in signatures.
"
Class {
	#name : 'FFIOpaqueObject',
	#superclass : 'FFIExternalReference',
	#package : 'System-Foreign-Data'
}

{ #category : 'accessing' }
FFIOpaqueObject class >> asExternalTypeOn: aResolver [
	^ FFIOpaqueObjectType objectClass: self
]

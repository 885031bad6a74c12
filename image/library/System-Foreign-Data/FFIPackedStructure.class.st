"
A structure with no padding.
"
Class {
	#name : 'FFIPackedStructure',
	#superclass : 'FFIStructure',
	#package : 'System-Foreign-Data'
}

{ #category : 'layout' }
FFIPackedStructure class >> alignmentOfField: aType [
	^ 1
]

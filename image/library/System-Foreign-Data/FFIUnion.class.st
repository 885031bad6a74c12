"
A C union: its fields all begin at its start.
"
Class {
	#name : 'FFIUnion',
	#superclass : 'FFIStructure',
	#package : 'System-Foreign-Data'
}

{ #category : 'layout' }
FFIUnion class >> offsetOfField: aType after: end [
	^ 0
]

"
A parameter that needs no type: a literal, self, NULL, or a shared variable that stands alone. The last three are Symbols.
"
Class {
	#name : 'FFIConstantArgument',
	#superclass : 'FFIFunctionArgument',
	#instVars : [ 'value' ],
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFIConstantArgument >> value [
	^ value
]

{ #category : 'accessing' }
FFIConstantArgument >> value: anObject [
	value := anObject
]

{ #category : 'accessing' }
FFIConstantArgument >> source [
	^ value
]

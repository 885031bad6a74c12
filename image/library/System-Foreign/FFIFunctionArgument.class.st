"
A parameter of a signature.
"
Class {
	#name : 'FFIFunctionArgument',
	#superclass : 'Object',
	#instVars : [ 'type', 'resolvedType' ],
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFIFunctionArgument >> type [
	^ type ifNil: [ FFITypeDeclaration new ]
]

{ #category : 'accessing' }
FFIFunctionArgument >> type: aDeclaration [
	type := aDeclaration
]

{ #category : 'accessing' }
FFIFunctionArgument >> resolvedType [
	^ resolvedType
]

{ #category : 'accessing' }
FFIFunctionArgument >> source [
	"Where the value comes from: a Symbol that names a variable, or a constant."
	^ self subclassResponsibility
]

{ #category : 'resolving' }
FFIFunctionArgument >> resolveUsing: aResolver [
	^ resolvedType := self type isUndefined
		ifTrue: [ aResolver typeOfUntyped: self source ]
		ifFalse: [ type resolveUsing: aResolver ]
]

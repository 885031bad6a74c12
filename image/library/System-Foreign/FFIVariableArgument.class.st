"
A parameter with a type and a variable's name. In a callback's signature the name may be nil.
"
Class {
	#name : 'FFIVariableArgument',
	#superclass : 'FFIFunctionArgument',
	#instVars : [ 'name' ],
	#package : 'System-Foreign'
}

{ #category : 'instance creation' }
FFIVariableArgument class >> name: aName typeName: typeName arity: count [
	^ self new name: aName; type: (FFITypeDeclaration typeName: typeName arity: count); yourself
]

{ #category : 'accessing' }
FFIVariableArgument >> name [
	^ name
]

{ #category : 'accessing' }
FFIVariableArgument >> name: aName [
	name := aName
]

{ #category : 'accessing' }
FFIVariableArgument >> source [
	^ name ifNotNil: [ name asSymbol ]
]

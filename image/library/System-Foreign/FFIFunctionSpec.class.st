"
A C declaration that has been parsed.
"
Class {
	#name : 'FFIFunctionSpec',
	#superclass : 'Object',
	#instVars : [ 'returnType', 'functionName', 'arguments' ],
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFIFunctionSpec >> returnType [
	^ returnType
]

{ #category : 'accessing' }
FFIFunctionSpec >> returnType: aDeclaration [
	returnType := aDeclaration
]

{ #category : 'accessing' }
FFIFunctionSpec >> functionName [
	^ functionName
]

{ #category : 'accessing' }
FFIFunctionSpec >> functionName: aString [
	functionName := aString
]

{ #category : 'accessing' }
FFIFunctionSpec >> arguments [
	^ arguments
]

{ #category : 'accessing' }
FFIFunctionSpec >> arguments: anArray [
	arguments := anArray
]

{ #category : 'testing' }
FFIFunctionSpec >> isAnonymous [
	^ functionName isNil
]

{ #category : 'resolving' }
FFIFunctionSpec >> resolveUsing: aResolver [
	{ returnType } , arguments do: [ :each | (each resolveUsing: aResolver) checkIsPassable ]
]

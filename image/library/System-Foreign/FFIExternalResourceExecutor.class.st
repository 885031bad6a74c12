"
Releases one resource, unless it is from another run.
"
Class {
	#name : 'FFIExternalResourceExecutor',
	#superclass : 'Object',
	#instVars : [ 'session', 'data', 'resourceClass' ],
	#package : 'System-Foreign'
}

{ #category : 'initialization' }
FFIExternalResourceExecutor >> resourceClass: aClass data: anObject [
	session := Smalltalk session.
	resourceClass := aClass.
	data := anObject
]

{ #category : 'finalization' }
FFIExternalResourceExecutor >> finalize [
	session == Smalltalk session ifTrue: [ resourceClass finalizeResourceData: data ]
]

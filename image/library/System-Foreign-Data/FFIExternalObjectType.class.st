"
The type of an FFIExternalObject, or of any class with a variable named handle.
"
Class {
	#name : 'FFIExternalObjectType',
	#superclass : 'FFIExternalReferenceType',
	#package : 'System-Foreign-Data'
}

{ #category : 'accessing' }
FFIExternalObjectType >> naturalPointerArity [
	^ 1
]

{ #category : 'converting' }
FFIExternalObjectType >> argumentOf: value in: anInvocation [
	^ super
		argumentOf: ((self isPlain and: [ value isKindOf: objectClass ]) ifTrue: [ value instVarNamed: #handle ] ifFalse: [ value ])
		in: anInvocation
]

{ #category : 'converting' }
FFIExternalObjectType >> objectAt: anAddress [
	^ self isPlain
		ifTrue: [ objectClass basicNew instVarNamed: #handle put: anAddress; yourself ]
		ifFalse: [ super objectAt: anAddress ]
]

{ #category : 'private' }
FFIExternalObjectType >> isPlain [
	^ (objectClass inheritsFrom: ExternalObject) not
]

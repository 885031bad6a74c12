"
A condition was neither true nor false. Resuming me gives the condition another value.
"
Class {
	#name : 'NonBooleanReceiver',
	#superclass : 'Error',
	#instVars : [ 'object' ],
	#package : 'Kernel-Exceptions'
}

{ #category : 'accessing' }
NonBooleanReceiver >> object [
	^ object
]

{ #category : 'accessing' }
NonBooleanReceiver >> object: anObject [
	object := anObject
]

{ #category : 'handling' }
NonBooleanReceiver >> isResumable [
	^ true
]

"
A global was read before it was defined. Resuming me gives the read its value.
"
Class {
	#name : 'UndefinedVariable',
	#superclass : 'Error',
	#package : 'Kernel-Exceptions'
}

{ #category : 'handling' }
UndefinedVariable >> isResumable [
	^ true
]

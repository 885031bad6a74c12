"
Something has gone wrong, and the code that found out cannot go on.
"
Class {
	#name : 'Error',
	#superclass : 'Exception',
	#package : 'Kernel-Exceptions'
}

{ #category : 'handling' }
Error >> isResumable [
	^ false
]

"
A handler tried to resume an exception that does not allow it.
"
Class {
	#name : 'IllegalResumeAttempt',
	#superclass : 'Exception',
	#package : 'Kernel-Exceptions'
}

{ #category : 'handling' }
IllegalResumeAttempt >> isResumable [
	^ false
]

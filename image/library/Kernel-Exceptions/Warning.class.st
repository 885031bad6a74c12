"
Something that is probably wrong. A handler may resume me; with none, I end the process like an error.
"
Class {
	#name : 'Warning',
	#superclass : 'Notification',
	#package : 'Kernel-Exceptions'
}

{ #category : 'handling' }
Warning >> defaultAction [
	^ self raiseUnhandledError
]

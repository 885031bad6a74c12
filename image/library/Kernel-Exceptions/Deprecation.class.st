"
A method was used that is going to be removed. With no handler, the program goes on.
"
Class {
	#name : 'Deprecation',
	#superclass : 'Warning',
	#package : 'Kernel-Exceptions'
}

{ #category : 'handling' }
Deprecation >> defaultAction [
	^ nil
]

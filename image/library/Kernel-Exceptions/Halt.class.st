"
A request for the debugger. I am no Error, so that handlers of errors let me through.
"
Class {
	#name : 'Halt',
	#superclass : 'UnhandledException',
	#package : 'Kernel-Exceptions'
}

{ #category : 'halting' }
Halt class >> now [
	self signal
]

{ #category : 'halting' }
Halt class >> if: condition [
	condition value ifTrue: [ self signal ]
]

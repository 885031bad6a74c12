"
A finalizer that sends a message.
"
Class {
	#name : 'ObjectFinalizer',
	#superclass : 'MessageSend',
	#category : 'Collections-Finalization',
	#package : 'Collections-Finalization'
}

{ #category : 'finalization' }
ObjectFinalizer >> finalize [
	self value
]

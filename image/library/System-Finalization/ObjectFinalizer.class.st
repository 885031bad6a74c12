"
A finalizer that sends a message.
"
Class {
	#name : 'ObjectFinalizer',
	#superclass : 'MessageSend',
	#category : 'System-Finalization',
	#package : 'System-Finalization'
}

{ #category : 'finalization' }
ObjectFinalizer >> finalize [
	self value
]

{ #category : 'initialization' }
ObjectFinalizer >> receiver: anObject selector: aSymbol argument: argument [
	self receiver: anObject; selector: aSymbol; arguments: { argument }
]

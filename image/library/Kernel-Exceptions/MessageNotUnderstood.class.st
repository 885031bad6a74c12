"
An object has no method for a message. Resuming me gives the send its value.
"
Class {
	#name : 'MessageNotUnderstood',
	#superclass : 'Error',
	#instVars : [ 'message', 'receiver' ],
	#package : 'Kernel-Exceptions'
}

{ #category : 'accessing' }
MessageNotUnderstood >> message [
	^ message
]

{ #category : 'accessing' }
MessageNotUnderstood >> message: aMessage [
	message := aMessage
]

{ #category : 'accessing' }
MessageNotUnderstood >> receiver [
	^ receiver
]

{ #category : 'accessing' }
MessageNotUnderstood >> receiver: anObject [
	receiver := anObject
]

{ #category : 'accessing' }
MessageNotUnderstood >> messageText [
	(messageText notNil or: [ message isNil ]) ifTrue: [ ^ messageText ].
	receiver == nil ifTrue: [ ^ message selector printString , ' was sent to nil' ].
	^ 'Instance of ' , receiver class name asString , ' did not understand ' , message selector printString
]

{ #category : 'handling' }
MessageNotUnderstood >> isResumable [
	^ true
]

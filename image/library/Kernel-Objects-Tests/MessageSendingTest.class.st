"
Tests of Message and MessageSend.
"
Class {
	#name : 'MessageSendingTest',
	#superclass : 'TestCase',
	#category : 'Kernel-Objects-Tests',
	#package : 'Kernel-Objects-Tests'
}

{ #category : 'tests' }
MessageSendingTest >> testMessage [
	| message |
	message := Message selector: #between:and: arguments: #(1 5).
	self assert: (message sendTo: 3).
	self assert: message printString equals: 'between: 1 and: 5'
]

{ #category : 'tests' }
MessageSendingTest >> testMessageSendActsAsABlock [
	| send |
	send := MessageSend receiver: 3 selector: #+ argument: 4.
	self assert: send value equals: 7.
	self assert: (send value: 10) equals: 13.
	self assert: (send cull: 1 cull: 2) equals: 4
]

{ #category : 'tests' }
MessageSendingTest >> testEnoughArgumentsFollowThoseThatASendHolds [
	| send |
	send := MessageSend receiver: Array selector: #with:with: arguments: #( 1 ).
	self assert: (send valueWithEnoughArguments: #( 2 3 )) equals: #( 1 2 ).
	self assert: (send cull: 2 cull: 3) equals: #( 2 3 )
]

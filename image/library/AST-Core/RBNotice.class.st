"
An error or a warning about a node.
"
Class {
	#name : 'RBNotice',
	#superclass : 'Object',
	#instVars : [
		'messageText',
		'node',
		'isError'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBNotice class >> error: aString about: aNode [
	^ self new setText: aString node: aNode isError: true
]

{ #category : 'instance creation' }
RBNotice class >> warning: aString about: aNode [
	^ self new setText: aString node: aNode isError: false
]

{ #category : 'initialization' }
RBNotice >> setText: aString node: aNode isError: aBoolean [
	messageText := aString.
	node := aNode.
	isError := aBoolean
]

{ #category : 'accessing' }
RBNotice >> messageText [
	^ messageText
]

{ #category : 'accessing' }
RBNotice >> node [
	^ node
]

{ #category : 'accessing' }
RBNotice >> position [
	^ isError ifTrue: [ node errorPosition ] ifFalse: [ node start ]
]

{ #category : 'testing' }
RBNotice >> isError [
	^ isError
]

{ #category : 'testing' }
RBNotice >> isWarning [
	^ isError not
]

{ #category : 'printing' }
RBNotice >> printOn: aStream [
	aStream print: self position; nextPutAll: ': '; nextPutAll: messageText
]

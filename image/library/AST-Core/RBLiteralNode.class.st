"
A constant.
"
Class {
	#name : 'RBLiteralNode',
	#superclass : 'RBValueNode',
	#instVars : [
		'start',
		'stop'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBLiteralNode class >> value: anObject [
	^ (anObject class == Array or: [ anObject class == ByteArray ])
		ifTrue: [ RBLiteralArrayNode value: anObject ]
		ifFalse: [ RBLiteralValueNode value: anObject ]
]

{ #category : 'accessing' }
RBLiteralNode >> value [
	^ self subclassResponsibility
]

{ #category : 'positions' }
RBLiteralNode >> start: position [
	start := position
]

{ #category : 'positions' }
RBLiteralNode >> stop: position [
	stop := position
]

{ #category : 'positions' }
RBLiteralNode >> startWithoutParentheses [
	^ start
]

{ #category : 'positions' }
RBLiteralNode >> stopWithoutParentheses [
	^ stop
]

{ #category : 'testing' }
RBLiteralNode >> isLiteralNode [
	^ true
]

{ #category : 'testing' }
RBLiteralNode >> isImmediateNode [
	^ true
]

{ #category : 'evaluating' }
RBLiteralNode >> evaluateForReceiver: anObject [
	^ self value
]

{ #category : 'evaluating' }
RBLiteralNode >> evaluateForContext: aContext [
	^ self value
]

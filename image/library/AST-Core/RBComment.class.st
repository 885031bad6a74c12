"
A comment. It is no child of the node that it belongs to, but one of that node's #comments.
"
Class {
	#name : 'RBComment',
	#superclass : 'RBProgramNode',
	#instVars : [
		'contents',
		'start',
		'stop'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBComment class >> with: aToken [
	^ self new with: aToken value from: aToken start to: aToken stop
]

{ #category : 'instance creation' }
RBComment class >> with: aString at: position [
	^ self new with: aString from: position to: position + aString size + 1
]

{ #category : 'initialization' }
RBComment >> with: aString from: first to: last [
	contents := aString.
	start := first.
	stop := last
]

{ #category : 'accessing' }
RBComment >> contents [
	^ contents
]

{ #category : 'accessing' }
RBComment >> start [
	^ start
]

{ #category : 'accessing' }
RBComment >> stop [
	^ stop
]

{ #category : 'accessing' }
RBComment >> size [
	^ stop - start + 1
]

{ #category : 'structure' }
RBComment >> label [
	^ contents
]

{ #category : 'structure' }
RBComment >> acceptVisitor: aVisitor [
	^ aVisitor visitCommentNode: self
]

{ #category : 'testing' }
RBComment >> isCommentNode [
	^ true
]

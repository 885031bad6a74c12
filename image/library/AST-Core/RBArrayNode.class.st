"
A brace array. left and right are the positions of its braces.
"
Class {
	#name : 'RBArrayNode',
	#superclass : 'RBValueNode',
	#traits : 'RBTStatementList',
	#classTraits : 'RBTStatementList classTrait',
	#instVars : [
		'left',
		'right'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBArrayNode class >> statements: nodes [
	^ self new statements: nodes
]

{ #category : 'positions' }
RBArrayNode >> left [
	^ left
]

{ #category : 'positions' }
RBArrayNode >> right [
	^ right
]

{ #category : 'positions' }
RBArrayNode >> left: position [
	left := position
]

{ #category : 'positions' }
RBArrayNode >> right: position [
	right := position
]

{ #category : 'positions' }
RBArrayNode >> startWithoutParentheses [
	^ left ifNil: [ 0 ]
]

{ #category : 'positions' }
RBArrayNode >> stopWithoutParentheses [
	^ right ifNil: [ -1 ]
]

{ #category : 'structure' }
RBArrayNode >> childLists [
	^ { self statements }
]

{ #category : 'structure' }
RBArrayNode >> childLists: lists [
	self statements: lists first
]

{ #category : 'structure' }
RBArrayNode >> acceptVisitor: aVisitor [
	^ aVisitor visitArrayNode: self
]

{ #category : 'structure' }
RBArrayNode >> addTemporaryNamed: aName [
	^ (self allParents reversed detect: [ :each | each isSequence ]) addTemporaryNamed: aName
]

{ #category : 'testing' }
RBArrayNode >> isDynamicArray [
	^ true
]

{ #category : 'testing' }
RBArrayNode >> isEmpty [
	^ self statements isEmpty
]

"
The selector of a message, as a node. A message makes one when asked; it is not among its children.
"
Class {
	#name : 'RBSelectorNode',
	#superclass : 'RBValueNode',
	#instVars : [
		'value',
		'keywordPositions'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBSelectorNode class >> value: aSelector [
	^ self value: aSelector keywordPositions: #(  )
]

{ #category : 'instance creation' }
RBSelectorNode class >> value: aSelector keywordPositions: positions [
	^ self new value: aSelector; keywordPositions: positions; yourself
]

{ #category : 'accessing' }
RBSelectorNode >> value [
	^ value
]

{ #category : 'accessing' }
RBSelectorNode >> keywordPositions [
	^ keywordPositions
]

{ #category : 'accessing' }
RBSelectorNode >> value: aSelector [
	value := aSelector asSymbol
]

{ #category : 'accessing' }
RBSelectorNode >> keywordPositions: positions [
	keywordPositions := positions
]

{ #category : 'accessing' }
RBSelectorNode >> keywords [
	^ value keywords
]

{ #category : 'accessing' }
RBSelectorNode >> numArgs [
	^ value numArgs
]

{ #category : 'positions' }
RBSelectorNode >> startWithoutParentheses [
	^ keywordPositions at: 1 ifAbsent: [ 0 ]
]

{ #category : 'positions' }
RBSelectorNode >> stopWithoutParentheses [
	^ keywordPositions ifEmpty: [ -1 ] ifNotEmpty: [ keywordPositions last + self keywords last size - 1 ]
]

{ #category : 'structure' }
RBSelectorNode >> label [
	^ value
]

{ #category : 'structure' }
RBSelectorNode >> acceptVisitor: aVisitor [
	^ aVisitor visitSelectorNode: self
]

{ #category : 'testing' }
RBSelectorNode >> isSelector [
	^ true
]

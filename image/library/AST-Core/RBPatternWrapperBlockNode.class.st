"
A pattern with a block after it. A node must fit both.
"
Class {
	#name : 'RBPatternWrapperBlockNode',
	#superclass : 'RBPatternBlockNode',
	#instVars : [
		'wrappedNode'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'accessing' }
RBPatternWrapperBlockNode >> wrappedNode [
	^ wrappedNode
]

{ #category : 'accessing' }
RBPatternWrapperBlockNode >> wrappedNode: aNode [
	wrappedNode := self adopt: aNode
]

{ #category : 'structure' }
RBPatternWrapperBlockNode >> childLists [
	^ super childLists copyWith: { wrappedNode }
]

{ #category : 'structure' }
RBPatternWrapperBlockNode >> childLists: lists [
	super childLists: lists.
	self wrappedNode: lists last first
]

{ #category : 'structure' }
RBPatternWrapperBlockNode >> acceptVisitor: aVisitor [
	^ aVisitor visitPatternWrapperBlockNode: self
]

{ #category : 'structure' }
RBPatternWrapperBlockNode >> nodesDo: aBlock [
	aBlock value: self.
	wrappedNode nodesDo: aBlock
]

{ #category : 'structure' }
RBPatternWrapperBlockNode >> precedence [
	^ 1
]

{ #category : 'matching' }
RBPatternWrapperBlockNode >> match: aNode inContext: bindings [
	^ (wrappedNode match: aNode inContext: bindings) and: [ super match: aNode inContext: bindings ]
]

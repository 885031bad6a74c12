"
Visits every node of a tree. Override the methods for the nodes that matter; each leads to a more general one.
"
Class {
	#name : 'RBProgramNodeVisitor',
	#superclass : 'Object',
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'visiting' }
RBProgramNodeVisitor >> visit: aNode [
	^ self visitNode: aNode
]

{ #category : 'visiting' }
RBProgramNodeVisitor >> visitNode: aNode [
	^ aNode acceptVisitor: self
]

{ #category : 'visiting' }
RBProgramNodeVisitor >> visitMethodNode: aNode [
	self visitArgumentNodes: aNode arguments; visitPragmaNodes: aNode pragmas; visitNode: aNode body
]

{ #category : 'visiting' }
RBProgramNodeVisitor >> visitPragmaNodes: nodes [
	nodes do: [ :each | self visitNode: each ]
]

{ #category : 'visiting' }
RBProgramNodeVisitor >> visitPragmaNode: aNode [
	self visitChildrenOf: aNode
]

{ #category : 'visiting' }
RBProgramNodeVisitor >> visitSequenceNode: aNode [
	self visitTemporaryNodes: aNode temporaries.
	aNode statements do: [ :each | self visitNode: each ]
]

{ #category : 'visiting' }
RBProgramNodeVisitor >> visitReturnNode: aNode [
	^ self visitNode: aNode value
]

{ #category : 'visiting' }
RBProgramNodeVisitor >> visitAssignmentNode: aNode [
	self visitNode: aNode variable; visitNode: aNode value
]

{ #category : 'visiting' }
RBProgramNodeVisitor >> visitCascadeNode: aNode [
	self visitChildrenOf: aNode
]

{ #category : 'visiting' }
RBProgramNodeVisitor >> visitMessageNode: aNode [
	aNode repeatsReceiver ifFalse: [ self visitNode: aNode receiver ].
	aNode arguments do: [ :each | self visitNode: each ]
]

{ #category : 'visiting' }
RBProgramNodeVisitor >> visitBlockNode: aNode [
	self visitArgumentNodes: aNode arguments; visitNode: aNode body
]

{ #category : 'visiting' }
RBProgramNodeVisitor >> visitArrayNode: aNode [
	self visitChildrenOf: aNode
]

{ #category : 'visiting' }
RBProgramNodeVisitor >> visitLiteralArrayNode: aNode [
	self visitChildrenOf: aNode
]

{ #category : 'visiting' }
RBProgramNodeVisitor >> visitLiteralValueNode: aNode [
	^ self visitLiteralNode: aNode
]

{ #category : 'visiting' }
RBProgramNodeVisitor >> visitLiteralNode: aNode [
]

{ #category : 'visiting' }
RBProgramNodeVisitor >> visitSelectorNode: aNode [
]

{ #category : 'visiting' }
RBProgramNodeVisitor >> visitCommentNode: aNode [
]

{ #category : 'visiting' }
RBProgramNodeVisitor >> visitParseErrorNode: aNode [
]

{ #category : 'visiting' }
RBProgramNodeVisitor >> visitEnglobingErrorNode: aNode [
	self visitParseErrorNode: aNode; visitChildrenOf: aNode
]

{ #category : 'visiting' }
RBProgramNodeVisitor >> visitPatternBlockNode: aNode [
	^ self visitBlockNode: aNode
]

{ #category : 'visiting' }
RBProgramNodeVisitor >> visitPatternWrapperBlockNode: aNode [
	self visitNode: aNode wrappedNode; visitPatternBlockNode: aNode
]

{ #category : 'visiting' }
RBProgramNodeVisitor >> visitChildrenOf: aNode [
	aNode children do: [ :each | self visitNode: each ]
]

{ #category : 'visiting declarations' }
RBProgramNodeVisitor >> visitArgumentNodes: nodes [
	nodes do: [ :each | self visitArgumentNode: each ]
]

{ #category : 'visiting declarations' }
RBProgramNodeVisitor >> visitArgumentNode: aNode [
	^ self visitNode: aNode
]

{ #category : 'visiting declarations' }
RBProgramNodeVisitor >> visitTemporaryNodes: nodes [
	nodes do: [ :each | self visitTemporaryDeclarationNode: each ]
]

{ #category : 'visiting declarations' }
RBProgramNodeVisitor >> visitTemporaryDeclarationNode: aNode [
	^ self visitNode: aNode
]

{ #category : 'visiting variables' }
RBProgramNodeVisitor >> visitVariableNode: aNode [
]

{ #category : 'visiting variables' }
RBProgramNodeVisitor >> visitSelfNode: aNode [
	^ self visitVariableNode: aNode
]

{ #category : 'visiting variables' }
RBProgramNodeVisitor >> visitSuperNode: aNode [
	^ self visitVariableNode: aNode
]

{ #category : 'visiting variables' }
RBProgramNodeVisitor >> visitThisContextNode: aNode [
	^ self visitVariableNode: aNode
]

{ #category : 'visiting variables' }
RBProgramNodeVisitor >> visitInstanceVariableNode: aNode [
	^ self visitVariableNode: aNode
]

{ #category : 'visiting variables' }
RBProgramNodeVisitor >> visitLocalVariableNode: aNode [
	^ self visitVariableNode: aNode
]

{ #category : 'visiting variables' }
RBProgramNodeVisitor >> visitArgumentVariableNode: aNode [
	^ self visitLocalVariableNode: aNode
]

{ #category : 'visiting variables' }
RBProgramNodeVisitor >> visitTemporaryVariableNode: aNode [
	^ self visitTemporaryNode: aNode
]

{ #category : 'visiting variables' }
RBProgramNodeVisitor >> visitTemporaryNode: aNode [
	^ self visitLocalVariableNode: aNode
]

{ #category : 'visiting variables' }
RBProgramNodeVisitor >> visitLiteralVariableNode: aNode [
	^ self visitVariableNode: aNode
]

{ #category : 'visiting variables' }
RBProgramNodeVisitor >> visitClassVariableNode: aNode [
	^ self visitLiteralVariableNode: aNode
]

{ #category : 'visiting variables' }
RBProgramNodeVisitor >> visitGlobalVariableNode: aNode [
	^ self visitGlobalNode: aNode
]

{ #category : 'visiting variables' }
RBProgramNodeVisitor >> visitGlobalNode: aNode [
	^ self visitLiteralVariableNode: aNode
]

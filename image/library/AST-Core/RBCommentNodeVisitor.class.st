"
Enumerates the comments.
"
Class {
	#name : 'RBCommentNodeVisitor',
	#superclass : 'RBAbstractBlockVisitor',
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'visiting' }
RBCommentNodeVisitor >> visitNode: aNode [
	aNode comments do: visitBlock.
	^ super visitNode: aNode
]

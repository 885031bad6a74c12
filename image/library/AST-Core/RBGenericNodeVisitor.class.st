"
Enumerates all nodes.
"
Class {
	#name : 'RBGenericNodeVisitor',
	#superclass : 'RBAbstractBlockVisitor',
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'visiting' }
RBGenericNodeVisitor >> visitNode: aNode [
	visitBlock value: aNode.
	^ super visitNode: aNode
]

"
Enumerates the error nodes.
"
Class {
	#name : 'RBParseErrorNodeVisitor',
	#superclass : 'RBAbstractBlockVisitor',
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'visiting' }
RBParseErrorNodeVisitor >> visitParseErrorNode: aNode [
	visitBlock value: aNode
]

"
The name of a variable, or a unary selector.
"
Class {
	#name : 'RBIdentifierToken',
	#superclass : 'RBValueToken',
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'testing' }
RBIdentifierToken >> isIdentifier [
	^ true
]

"
An operator.
"
Class {
	#name : 'RBBinarySelectorToken',
	#superclass : 'RBValueToken',
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'testing' }
RBBinarySelectorToken >> isBinary [
	^ true
]

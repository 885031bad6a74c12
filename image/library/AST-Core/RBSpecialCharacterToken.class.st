"
A bracket or other punctuation. My value is a Character.
"
Class {
	#name : 'RBSpecialCharacterToken',
	#superclass : 'RBValueToken',
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'testing' }
RBSpecialCharacterToken >> isSpecial [
	^ true
]

"
One keyword, with its colon.
"
Class {
	#name : 'RBKeywordToken',
	#superclass : 'RBValueToken',
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'testing' }
RBKeywordToken >> isKeyword [
	^ true
]

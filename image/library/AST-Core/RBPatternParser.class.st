"
Also reads the variables and blocks of patterns, which start with a backquote.
"
Class {
	#name : 'RBPatternParser',
	#superclass : 'RBParser',
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'initialization' }
RBPatternParser >> initialize [
	dialect := #patterns
]

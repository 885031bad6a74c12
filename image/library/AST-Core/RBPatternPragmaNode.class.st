"
A pragma of a pattern, whose selector has variable parts.
"
Class {
	#name : 'RBPatternPragmaNode',
	#superclass : 'RBPragmaNode',
	#traits : 'RBTPatternSelector',
	#classTraits : 'RBTPatternSelector classTrait',
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'matching' }
RBPatternPragmaNode >> plainClass [
	^ RBPragmaNode
]

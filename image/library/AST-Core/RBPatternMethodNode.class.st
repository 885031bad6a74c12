"
A method of a pattern, whose selector has variable parts.
"
Class {
	#name : 'RBPatternMethodNode',
	#superclass : 'RBMethodNode',
	#traits : 'RBTPatternSelector',
	#classTraits : 'RBTPatternSelector classTrait',
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'matching' }
RBPatternMethodNode >> plainClass [
	^ RBMethodNode
]

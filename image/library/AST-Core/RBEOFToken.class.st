"
The end of the text.
"
Class {
	#name : 'RBEOFToken',
	#superclass : 'RBToken',
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'accessing' }
RBEOFToken >> value [
	^ ''
]

{ #category : 'testing' }
RBEOFToken >> isEOF [
	^ true
]

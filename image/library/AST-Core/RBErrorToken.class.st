"
Text that is no token.
"
Class {
	#name : 'RBErrorToken',
	#superclass : 'RBValueToken',
	#instVars : [
		'cause'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'accessing' }
RBErrorToken >> cause [
	^ cause
]

{ #category : 'accessing' }
RBErrorToken >> cause: aString [
	cause := aString
]

{ #category : 'testing' }
RBErrorToken >> isError [
	^ true
]

"
What opens a literal Array or ByteArray.
"
Class {
	#name : 'RBLiteralArrayToken',
	#superclass : 'RBValueToken',
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'testing' }
RBLiteralArrayToken >> isLiteralArrayToken [
	^ true
]

{ #category : 'testing' }
RBLiteralArrayToken >> isForByteArray [
	^ value last == $[
]

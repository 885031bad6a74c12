Extension { #name : 'Object' }

{ #category : '*AST-Core' }
Object >> asLiteralNode [
	^ RBLiteralNode value: self
]

Extension { #name : 'Context' }

{ #category : '*AST-Core' }
Context >> methodNode [
	^ self compiledCode methodNode
]

{ #category : '*AST-Core' }
Context >> sourceNode [
	^ self compiledCode sourceNode
]

{ #category : '*AST-Core' }
Context >> sourceNodeExecuted [
	^ self compiledCode sourceNodeForPC: self pc
]

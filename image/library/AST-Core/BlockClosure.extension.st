Extension { #name : 'BlockClosure' }

{ #category : '*AST-Core' }
BlockClosure >> sourceNode [
	^ self compiledBlock sourceNode
]

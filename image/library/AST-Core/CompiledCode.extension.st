Extension { #name : 'CompiledCode' }

{ #category : '*AST-Core' }
CompiledCode >> ast [
	^ self sourceNode
]

{ #category : '*AST-Core' }
CompiledCode >> methodNode [
	^ ASTCache at: self method
]

{ #category : '*AST-Core' }
CompiledCode >> sourceNode [
	^ self methodNode
]

{ #category : '*AST-Core' }
CompiledCode >> sourceNodeForPC: opIndex [
	"The range of a send starts at its selector."
	| range |
	range := self sourceRangeAt: opIndex.
	range ifEmpty: [ ^ self sourceNode ].
	^ self sourceNode sendNodes
		detect: [ :each | each selectorNode start = range first ]
		ifNone: [ (self sourceNode bestNodeFor: range) ifNil: [ self sourceNode ] ]
]

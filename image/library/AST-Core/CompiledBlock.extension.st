Extension { #name : 'CompiledBlock' }

{ #category : '*AST-Core' }
CompiledBlock >> sourceNode [
	| left |
	left := (self sourceRangeAt: nil) first.
	^ self methodNode blockNodes detect: [ :each | each left = left ]
]

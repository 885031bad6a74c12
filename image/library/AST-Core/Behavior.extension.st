Extension { #name : 'Behavior' }

{ #category : '*AST-Core' }
Behavior >> parseTreeForSelector: aSelector [
	^ (self compiledMethodAt: aSelector ifAbsent: [ ^ nil ]) parseTree
]

{ #category : '*AST-Core' }
Behavior >> parseTreeFor: aSelector [
	^ self parseTreeForSelector: aSelector
]

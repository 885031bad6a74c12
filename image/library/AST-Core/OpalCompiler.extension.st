Extension { #name : 'OpalCompiler' }

{ #category : '*AST-Core' }
OpalCompiler >> parse [
	^ (RBParser parseMethod: source onError: (failBlock ifNotNil: [ [ ^ failBlock value ] ])) methodClass: self targetClass
]

{ #category : '*AST-Core' }
OpalCompiler >> parse: textOrStream [
	^ self source: textOrStream; parse
]

{ #category : '*AST-Core' }
OpalCompiler >> parseScript: textOrStream [
	^ (RBParser parseExpression: textOrStream contents) methodNode methodClass: self targetClass
]

{ #category : '*AST-Core' }
OpalCompiler >> parseSelector: text [
	^ RBParser parseMethodPattern: text
]

{ #category : '*AST-Core' }
OpalCompiler >> format: textOrStream [
	^ self source: textOrStream; format
]

{ #category : '*AST-Core' }
OpalCompiler >> format [
	^ self parse formattedCode
]

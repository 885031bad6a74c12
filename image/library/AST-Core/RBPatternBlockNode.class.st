"
Code in a pattern: `{ :node :bindings | … }. When searching it says whether a node fits. In a replacement it takes the bindings and answers the node to put in. Pattern variables in it are the nodes that they stand for.
"
Class {
	#name : 'RBPatternBlockNode',
	#superclass : 'RBBlockNode',
	#instVars : [
		'maker'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'testing' }
RBPatternBlockNode >> isPatternNode [
	^ true
]

{ #category : 'structure' }
RBPatternBlockNode >> acceptVisitor: aVisitor [
	^ aVisitor visitPatternBlockNode: self
]

{ #category : 'structure' }
RBPatternBlockNode >> nodesDo: aBlock [
	"My code is no part of what the pattern describes."
	aBlock value: self
]

{ #category : 'matching' }
RBPatternBlockNode >> match: aNode inContext: bindings [
	^ (self blockIn: bindings) cull: aNode cull: bindings
]

{ #category : 'matching' }
RBPatternBlockNode >> copyInContext: bindings [
	^ (self blockIn: bindings) cull: bindings
]

{ #category : 'private' }
RBPatternBlockNode >> blockIn: bindings [
	^ (maker ifNil: [ maker := self compileMaker ]) value: bindings
]

{ #category : 'private' }
RBPatternBlockNode >> compileMaker [
	| block |
	block := RBBlockNode
		arguments: (self arguments collect: [ :each | each copy ])
		body: self body copy.
	(block variableNodes select: [ :each | each isPatternNode ]) do: [ :each |
		each replaceWith: (RBParser
			parseExpression: '_bindings at: (RBPatternVariableNode named: ' , each name storeString , ')') ].
	^ OpalCompiler new
		receiver: self;
		evaluate: '[ :_bindings | ' , block formattedCode , ' ]'
]

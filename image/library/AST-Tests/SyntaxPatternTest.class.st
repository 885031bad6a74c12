"
Searching and rewriting trees.
"
Class {
	#name : 'SyntaxPatternTest',
	#superclass : 'TestCase',
	#category : 'AST-Tests',
	#package : 'AST-Tests'
}

{ #category : 'tests' }
SyntaxPatternTest >> testKindsOfVariable [
	#( '`a' 2 '`#a' 1 '`@a' 1 '``@a + ``@b' 2 '`@a + `@b' 1 '`a + `a' 1 '`@a `op: `#b' 1 '`{ :node | node isVariable }' 2 '`#a `{ `#a value > 1 }' 0 ) pairsDo: [ :pattern :count |
		self assert: (self count: pattern in: 'x + x + 1') equals: count ]
]

{ #category : 'tests' }
SyntaxPatternTest >> testLists [
	self assert: (self rewrite: '| a b | a x. b y. a z' from: '| `@t | `@.s. `v y. `@.r' to: '| `@t | `@.r. `v w. `@.s') equals: (self tree: '| a b | a z. b w. a x').
	self assert: (self rewrite: 'self a. self b: 1 c: 2' from: 'self `@m: `@args' to: 'other `@m: `@args') equals: (self tree: 'other a. other b: 1 c: 2').
	self assert: (self rewrite: 'a b; c; d' from: '`r `;m; d' to: 'e d; `;m') equals: (self tree: 'e d; b; c')
]

{ #category : 'tests' }
SyntaxPatternTest >> testRewritingGoesInsideOnlyWhenAsked [
	self assert: (self rewrite: 'a not not' from: '`@x not' to: '`@x no') equals: (self tree: 'a not no').
	self assert: (self rewrite: 'a not not' from: '``@x not' to: '``@x no') equals: (self tree: 'a no no')
]

{ #category : 'tests' }
SyntaxPatternTest >> testTheReceiverOfACascadeIsRewrittenOnce [
	self assert: (self rewrite: '(a f: 1) b; c' from: '`#n' to: '`#n + 1') equals: (self tree: '(a f: 1 + 1) b; c').
	self assert: (self rewrite: 'a b b; c; b' from: '``@r b' to: '``@r d') equals: (self tree: 'a d d; c; d').
	self assert: (self rewrite: 'a b; c' from: '`r c' to: '3') equals: (self tree: 'a b; c')
]

{ #category : 'tests' }
SyntaxPatternTest >> testStatementsAreSplicedIn [
	self assert: (self rewrite: '[ a. b. c ]' from: 'b' to: 'x. y') equals: (self tree: '[ a. x. y. c ]')
]

{ #category : 'tests' }
SyntaxPatternTest >> testABlockComputesAReplacement [
	self assert: (self rewrite: '2 + 3' from: '`#a + `#b' to: '`{ RBLiteralNode value: `#a value + `#b value }') equals: (self tree: '5')
]

{ #category : 'tests' }
SyntaxPatternTest >> testRenamingKeepsTheLayout [
	| rewriter |
	rewriter := RBParseTreeRewriter rename: 'a' to: 'item'.
	self assert: (rewriter executeTree: (RBParser parseMethod: 'm:a "a" ^a  a;b:a')).
	self assert: rewriter tree newSource equals: 'm:item "a" ^item  a;b:item'.
	self deny: (rewriter executeTree: rewriter tree)
]

{ #category : 'tests' }
SyntaxPatternTest >> testAMethodKeepsItsPragmasAndComments [
	| rewriter |
	rewriter := RBParseTreeRewriter replace: '`m ^ `@a' with: '`m `@a' method: true.
	rewriter executeTree: (RBParser parseMethod: 'go "why" <p> ^ 1').
	self assert: rewriter tree newSource equals: 'go "why" <p> 1'
]

{ #category : 'tests' }
SyntaxPatternTest >> testAnUnboundVariableIsAnError [
	self should: [ self rewrite: 'a' from: '`x' to: '`y' ] raise: Error
]

{ #category : 'private' }
SyntaxPatternTest >> tree: text [
	^ RBParser parseExpression: text
]

{ #category : 'private' }
SyntaxPatternTest >> count: pattern in: text [
	^ RBParseTreeSearcher new matches: pattern do: [ :node :count | count + 1 ]; executeTree: (self tree: text) initialAnswer: 0
]

{ #category : 'private' }
SyntaxPatternTest >> rewrite: text from: pattern to: replacement [
	^ RBParseTreeRewriter replace: pattern with: replacement in: (self tree: text)
]

{ #category : 'tests' }
SyntaxPatternTest >> testReadyMadePatterns [
	| answerOf |
	answerOf := [ :searcher :source | searcher executeTree: (RBParser parseMethod: source) initialAnswer: nil ].
	self assert: (answerOf value: (RBParseTreeSearcher getterMethod: 'x') value: 'left ^ x') equals: #left.
	self assert: (answerOf value: (RBParseTreeSearcher setterMethod: 'x') value: 'left: a x := a') equals: #left:.
	self assert: (answerOf value: RBParseTreeSearcher justSendsSuper value: 'a: a b: b ^ super a: a b: b').
	self assert: (answerOf value: RBParseTreeSearcher justSendsSuper value: 'a: a b: b ^ super a: b b: a') isNil.
	self assert: (self count: '`@r ' , (RBParseTreeSearcher buildSelectorString: #at:put:) in: 'a at: 1 put: (b at: 2 put: 3)') equals: 2
]

"
Reading trees, and what their nodes answer.
"
Class {
	#name : 'SyntaxTreeTest',
	#superclass : 'TestCase',
	#category : 'AST-Tests',
	#package : 'AST-Tests'
}

{ #category : 'tests' }
SyntaxTreeTest >> testASyntaxTree [
	self assert: (RBParser parseExpression: '3 + 4 max: 5') selector equals: #max:
]

{ #category : 'tests' }
SyntaxTreeTest >> testABlockKnowsItsSource [
	| blocks |
	self assert: [ :x | x + 1 ] sourceNode body statements first selector equals: #+.
	blocks := true ifTrue: [ { [ 'é' ]. [ [ 'λ' ] ] value. ([ 3 ]) } ].
	self assert: (blocks collect: [ :each | each sourceNode body sourceCode ]) equals: #( '''é''' '''λ''' '3' ).
	self assert: blocks first sourceNode methodNode identicalTo: thisContext method ast
]

{ #category : 'tests' }
SyntaxTreeTest >> testAnEvaluatedBlockKnowsItsSource [
	self assert: (OpalCompiler evaluate: '1. [ :a | a ]') sourceNode argumentNames equals: #( #a )
]

{ #category : 'tests' }
SyntaxTreeTest >> testAContextKnowsWhereItIs [
	| node |
	node := [ thisContext sender sourceNodeExecuted ] value.
	self assert: node selector equals: #value.
	self assert: node parent variable name equals: #node.
	self assert: [ thisContext sourceNode ] value isBlock
]

{ #category : 'tests' }
SyntaxTreeTest >> testPositionsCountCharacters [
	| tree |
	tree := RBParser parseMethod: 'λ: é "😀" ^ (é , ''😀'') at: 1 put: #(-2)'.
	self assert: (tree allChildren allButFirst collect: [ :each | each sourceCode ]) asArray
		equals: #( 'é' '^ (é , ''😀'') at: 1 put: #(-2)' '^ (é , ''😀'') at: 1 put: #(-2)' '(é , ''😀'') at: 1 put: #(-2)' '(é , ''😀'')' 'é' '''😀''' '1' '#(-2)' '-2' ).
	self assert: tree sendNodes first keywordsPositions asArray equals: #( 22 28 ).
	self assert: (tree nodeForOffset: 7) contents equals: '😀'.
	self assert: (tree bestNodeFor: (13 to: 16)) selector equals: #,.
	self assert: (tree bestNodeForPosition: 14) name equals: #é
]

{ #category : 'tests' }
SyntaxTreeTest >> testLiteralsAreTheCompilers [
	| text |
	text := '#(1e-3 1.50s -16r1F 1e40 2.5 $a ''it''''s'' a:b: nil #nil ( + ) #[1 2] ; )'.
	self assert: (RBParser parseExpression: text) value printString equals: (OpalCompiler evaluate: text) printString.
	self deny: (RBParser parseExpression: '1') equals: (RBParser parseExpression: '1.0').
	self deny: (RBParser parseExpression: '#a') equals: (RBParser parseExpression: '''a''')
]

{ #category : 'tests' }
SyntaxTreeTest >> testVariablesKnowTheirKind [
	| tree kinds |
	tree := OpalCompiler new class: Point; parse: 'a: a | t | ^ { a. t. x. Object. self. nowhere. [ :x | x ] }'.
	kinds := #( #isArgumentVariable #isTempVariable #isInstanceVariable #isGlobalVariable #isSelfVariable #isUndeclaredVariable ).
	self assert: (tree variableReadNodes collect: [ :node | kinds select: [ :each | node perform: each ] ]) asArray
		equals: ((kinds copyWith: #isArgumentVariable) collect: [ :each | { each } ]).
	self assert: (tree variableDefinitionNodes collect: [ :each | each variable isShadowing ]) asArray equals: #( false false true ).
	self deny: (RBParser parseMethod: 'a | t | [ :t | t ]') temporaries first variable isUsed
]

{ #category : 'tests' }
SyntaxTreeTest >> testErrorsAreSignalledWithTheirPlace [
	| error |
	error := [ RBParser parseMethod: 'a' , String lf , ' 1 + . (' ] on: CodeError do: [ :each | each ].
	self assert: error messageText equals: 'Variable or expression expected (line 2, column 6)'.
	self assert: (RBParser parseExpression: '[ 1' onError: [ :message :position | position ]) equals: 4.
	self should: [ RBParser parseFaultyExpression: (String new: 500 withAll: $() ] raise: CodeError.
	self should: [ RBParser parseExpression: 3 ] raise: Error
]

{ #category : 'tests' }
SyntaxTreeTest >> testFaultyTextKeepsItsGoodParts [
	| tree |
	tree := RBParser parseFaultyMethod: 'at: | t | t := 1 + . t foo ) . [ :e | e bar: ''open'.
	self assert: tree sentMessages equals: #( #+ #foo #bar: ) asSet.
	self assert: (tree allErrorNotices collect: [ :each | each position ]) asArray equals: #( 5 20 28 51 51 ).
	self assert: (tree variableReadNodes allSatisfy: [ :each | each isLocalVariable ])
]

{ #category : 'tests' }
SyntaxTreeTest >> testAnyTextHasATree [
	| random tokens |
	random := Random seed: 5.
	tokens := '[ ] ( ) { } . ; ^ | || : :a a b := k: < > - 1 2r2 #( #[ # "c" " '' `a `{ `@k:' substrings.
	600 timesRepeat: [
		| text |
		text := ' ' join: ((1 to: (random nextInteger: 8)) collect: [ :each | tokens atRandom: random ]).
		{ RBParser parseFaultyMethod: text. (RBPatternParser parseFaultyExpression: text) methodNode } do: [ :tree |
			self assert: tree copy equals: tree.
			self assert: tree formattedCode isString.
			self assert: (tree allChildren allSatisfy: [ :each | each methodNode == tree and: [ each sourceCode isString ] ]) description: text ].
		(RBParser parseFaultyMethod: text) isFaulty ifTrue: [ self should: [ OpalCompiler new compile: text ] raise: CodeError ] ]
]

{ #category : 'tests' }
SyntaxTreeTest >> testALongChainIsNotTooDeep [
	self assert: (RBParser parseExpression: '1' , (' + 1' repeat: 5000)) sendNodes size equals: 5000
]

{ #category : 'tests' }
SyntaxTreeTest >> testAVisitorMeetsTheReceiverOfACascadeOnce [
	self assert: ((RBGenericNodeVisitor visit: (RBParser parseExpression: 'a b; c: d') select: [ :each | each isVariable ])
		collect: [ :each | each name ]) asArray equals: #( #a #d )
]

{ #category : 'tests' }
SyntaxTreeTest >> testTokens [
	| tokens |
	tokens := RBScanner scanTokenObjects: '"a" x := y at: -1 "b""c" + #( $] ] ¿'.
	self assert: (tokens collect: [ :each | each value ]) equals: #( 'x' ':=' 'y' 'at:' -1 '+' '#(' $] $] '¿' ).
	self assert: (tokens collect: [ :each | each start ]) equals: #( 5 7 10 12 16 26 28 31 34 36 ).
	self assert: tokens fifth comments first value equals: 'b"c'.
	self assert: tokens last isError.
	self assert: (#( 'a:b:' '+' 'a' 'a:b' 'a b' '' '1' ) collect: [ :each | RBScanner isSelector: each ]) equals: #( true true true false false false false )
]

{ #category : 'tests' }
SyntaxTreeTest >> testPharo13sNames [
	self assert: (Smalltalk at: #ASTMessageNode) identicalTo: RBMessageNode.
	self assert: (Smalltalk at: #OCCommentNode) identicalTo: RBComment
]

{ #category : 'tests' }
SyntaxTreeTest >> testTreesRun [
	| tree |
	tree := RBParser parseMethod: 'sum ^ x + y'.
	self assert: (tree statements first value evaluateForReceiver: 3 @ 4) equals: 7.
	tree methodClass: Point.
	tree sendNodes first selector: #*.
	self assert: (tree generateMethod valueWithReceiver: 3 @ 4) equals: 12.
	self assert: (OpalCompiler evaluate: tree dump) equals: tree
]

{ #category : 'tests' }
SyntaxTreeTest >> testQuestionsAboutMethods [
	| method |
	method := [ :source | Association compiler compile: source ].
	self assert: (#( 'a' 'a ^ 3' 'a ^ key' 'a ^ self' 'a ^ self b' 'a: x ^ 3' 'a ^ Object' ) collect: [ :each | (method value: each) isQuick ])
		equals: #( true true true true false false false ).
	self assert: (method value: 'a | t | ^ t') hasTemporaries.
	self deny: (method value: 'a: x ^ x') hasTemporaries.
	self assert: ((method value: 'a ^ 1 + 2') equivalentTo: (method value: 'a "Sum." ^ (1+2)')).
	self deny: ((method value: 'a ^ 1 + 2') equivalentTo: (method value: 'a ^ 1 + 3'))
]

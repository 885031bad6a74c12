"
From trees back to text.
"
Class {
	#name : 'SyntaxFormattingTest',
	#superclass : 'TestCase',
	#category : 'AST-Tests',
	#package : 'AST-Tests'
}

{ #category : 'tests' }
SyntaxFormattingTest >> testLayout [
	self assert: (RBParser parseMethod: 'at:i "Why." <p:#+ >|t| t:=((1+2))*(3+4). "So." t>0 ifTrue:[t a;b. ^t]. ^#(a 16rF)') formattedCode lines equals: #(
		'at: i'
		'	"Why."'
		'	<p: #+ >'
		'	| t |'
		'	t := 1 + 2 * (3 + 4).'
		'	"So."'
		'	t > 0 ifTrue: ['
		'		t'
		'			a;'
		'			b.'
		'		^ t ].'
		'	^ #( a 16rF )' )
]

{ #category : 'tests' }
SyntaxFormattingTest >> testParenthesesAndRunsSurvive [
	#( '(a b: c) d; e: f' '(a + b) c; + d' 'a b; c d + 1 e: 2; f' '(a := b) c' '(a b; c) d: (e f: g)' '1 - -1' 'a + b; c' '{ a := 1. ^ 2 }' )
		do: [ :each | self assertRoundTripOf: (RBParser parseMethod: 'm ' , each) ]
]

{ #category : 'tests' }
SyntaxFormattingTest >> testEveryCommentSurvives [
	| words |
	words := 'a: b <p: 1 > | t | t := ( b c ) + #( 1 ) ; d: [ :e | | f | e ] ; g . { } . { 1 . 2 } . ^ [ ]' substrings.
	0 to: words size do: [ :index |
		self assertRoundTripOf: (RBParser parseMethod: (' ' join: (words copyReplaceFrom: index + 1 to: index with: #( '"it""s"' )))) ]
]

{ #category : 'tests' }
SyntaxFormattingTest >> testTheLibrarySurvives [
	{ Interval. RBSimpleFormatter. RxParser } do: [ :class | class methods do: [ :each | self assertRoundTripOf: each parseTree ] ]
]

{ #category : 'tests' }
SyntaxFormattingTest >> testNewSourceChangesOnlyWhatChanged [
	| tree |
	tree := RBParser parseMethod: 'm: a  "one"  ^a   b: (1+2) "two"'.
	tree sendNodes first selector: #c:.
	tree sendNodes last arguments first replaceWith: (RBParser parseExpression: '3 max: 4').
	tree renameSelector: #n andArguments: #(  ).
	self assert: tree newSource equals: 'n  "one"  ^a   c: (1+(3 max: 4)) "two"'.
	tree body addTemporaryNamed: 'a'.
	self assert: (RBParser parseMethod: tree newSource) equals: tree.
	self assert: (RBParser parseMethod: tree newSource) allComments size equals: 2
]

{ #category : 'private' }
SyntaxFormattingTest >> assertRoundTripOf: tree [
	| again |
	again := RBParser parseMethod: tree formattedCode.
	self assert: again equals: tree.
	self assert: again allComments asBag equals: tree allComments asBag
]

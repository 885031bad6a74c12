"
Makes syntax trees with the compiler's own parser, so a tree is faulty only if its text does not compile.

parseMethod: and parseExpression: signal a CodeError for faulty text. The faulty variants, and the instance side, answer a tree with error nodes in it. An expression is answered alone, or as a sequence if it is not just one statement; either way its root is an RBDoItMethodNode.
"
Class {
	#name : 'RBParser',
	#superclass : 'Object',
	#instVars : [
		'source',
		'dialect'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'parsing' }
RBParser class >> parseMethod: text [
	^ self parseMethod: text onError: nil
]

{ #category : 'parsing' }
RBParser class >> parseMethod: text onError: aBlockOrNil [
	"The block may take the message and the position."
	^ (self on: text) check: [ :parser | parser parseMethod ] onError: aBlockOrNil
]

{ #category : 'parsing' }
RBParser class >> parseExpression: text [
	^ self parseExpression: text onError: nil
]

{ #category : 'parsing' }
RBParser class >> parseExpression: text onError: aBlockOrNil [
	^ (self on: text) check: [ :parser | parser parseExpression ] onError: aBlockOrNil
]

{ #category : 'parsing' }
RBParser class >> parseFaultyMethod: text [
	^ (self on: text) parseMethod
]

{ #category : 'parsing' }
RBParser class >> parseFaultyExpression: text [
	^ (self on: text) parseExpression
]

{ #category : 'parsing' }
RBParser class >> parseRewriteMethod: text [
	^ RBPatternParser parseMethod: text
]

{ #category : 'parsing' }
RBParser class >> parseRewriteMethod: text onError: aBlock [
	^ RBPatternParser parseMethod: text onError: aBlock
]

{ #category : 'parsing' }
RBParser class >> parseRewriteExpression: text [
	^ RBPatternParser parseExpression: text
]

{ #category : 'parsing' }
RBParser class >> parseRewriteExpression: text onError: aBlock [
	^ RBPatternParser parseExpression: text onError: aBlock
]

{ #category : 'parsing' }
RBParser class >> parseMethodPattern: text [
	"The selector of a method, or nil."
	^ (self parseFaultyMethod: text) selector ifEmpty: [ nil ] ifNotEmpty: [ :selector | selector ]
]

{ #category : 'parsing' }
RBParser class >> parsePragma: text [
	"Nil if the text starts with none."
	^ (self parseFaultyExpression: text) methodNode pragmas detect: [ :each | each isFaulty not ] ifNone: [ nil ]
]

{ #category : 'parsing' }
RBParser class >> parseLiterals: text [
	| tree |
	tree := self parseExpression: '#(' , text , ' )'.
	^ tree isLiteralArray ifTrue: [ tree value ] ifFalse: [ (self on: text) signal: 'Literal expected' at: 1 ]
]

{ #category : 'instance creation' }
RBParser class >> on: text [
	^ self new initializeParserWith: text
]

{ #category : 'initialization' }
RBParser >> initialize [
	dialect := #pharo
]

{ #category : 'initialization' }
RBParser >> initializeParserWith: text [
	source := text isText ifTrue: [ text string ] ifFalse: [ text ]
]

{ #category : 'initialization' }
RBParser >> source: text [
	self initializeParserWith: text
]

{ #category : 'initialization' }
RBParser >> dialect: aSymbol [
	dialect := aSymbol
]

{ #category : 'parsing' }
RBParser >> parseMethod [
	^ self build: (RBSyntaxPart ofMethod: source dialect: dialect) by: [ :root | RBTreeBuilder new methodFrom: root ]
]

{ #category : 'parsing' }
RBParser >> parseDoIt [
	^ self build: (RBSyntaxPart ofScript: source dialect: dialect) by: [ :root | RBTreeBuilder new scriptFrom: root ]
]

{ #category : 'parsing' }
RBParser >> parseExpression [
	| body |
	body := self parseDoIt body.
	^ (body statements size = 1 and: [ body hasTemporaries not and: [ body statements first isList not ] ])
		ifTrue: [ body statements first ]
		ifFalse: [ body ]
]

{ #category : 'errors' }
RBParser >> check: parseBlock onError: aBlockOrNil [
	| tree first |
	tree := [ parseBlock value: self ]
		on: CodeError
		do: [ :refusal |
			^ aBlockOrNil
				ifNil: [ refusal pass ]
				ifNotNil: [ aBlockOrNil cull: refusal errorMessage cull: refusal position ] ].
	tree methodNode isFaulty ifFalse: [ ^ tree ].
	first := tree methodNode allErrorNotices first.
	^ aBlockOrNil
		ifNil: [ self signal: first messageText at: first position ]
		ifNotNil: [ aBlockOrNil cull: first messageText cull: first position ]
]

{ #category : 'errors' }
RBParser >> signal: message at: position [
	| before line column |
	before := source first: (position - 1 min: source size).
	line := (before copyWith: $.) lines size.
	column := before size - (before findLast: [ :each | each isLineEnding ]) + 1.
	^ (SyntaxErrorNotification new setSource: source problem: { message. position. line. column }) signal
]

{ #category : 'private' }
RBParser >> build: parts by: aBlock [
	| root method |
	root := parts removeLast.
	root isError ifTrue: [ ^ self signal: root errorMessage at: root start ].
	method := (aBlock value: root) source: source.
	parts do: [ :each | RBCommentPlacer place: (RBComment with: each) in: method ].
	^ method
]

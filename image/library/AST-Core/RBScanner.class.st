"
The tokens of a text, as the compiler's lexer finds them. A token holds the comments after it, and the first also those before it.
"
Class {
	#name : 'RBScanner',
	#superclass : 'Object',
	#instVars : [
		'tokens'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBScanner class >> on: textOrStream [
	^ self new on: textOrStream
]

{ #category : 'scanning' }
RBScanner class >> scanTokenObjects: text [
	^ (self on: text) contents
]

{ #category : 'testing' }
RBScanner class >> isSelector: aString [
	^ (RBParser parseMethodPattern: (aString asString copyReplaceAll: ':' with: ': a ')) = aString asSymbol
]

{ #category : 'testing' }
RBScanner class >> isVariable: aString [
	| all |
	all := self scanTokenObjects: aString.
	^ all size = 1 and: [ all first isIdentifier and: [ all first length = aString size ] ]
]

{ #category : 'initialization' }
RBScanner >> on: textOrStream [
	| text comments |
	text := textOrStream isStream
		ifTrue: [ textOrStream upToEnd ]
		ifFalse: [ textOrStream asString ].
	tokens := OrderedCollection new.
	comments := OrderedCollection new.
	(RBSyntaxPart tokensOf: text dialect: self dialect) do: [ :each |
		each kind == #Comment
			ifTrue: [ comments add: (self tokenFor: each) ]
			ifFalse: [ self add: (self tokenFor: each) after: comments ] ].
	self add: (RBEOFToken start: text size + 1) after: comments.
	comments ifNotEmpty: [ tokens last comments: comments ]
]

{ #category : 'accessing' }
RBScanner >> next [
	^ self atEnd ifTrue: [ tokens first ] ifFalse: [ tokens removeFirst ]
]

{ #category : 'accessing' }
RBScanner >> peek [
	^ tokens first
]

{ #category : 'accessing' }
RBScanner >> atEnd [
	^ tokens first isEOF
]

{ #category : 'accessing' }
RBScanner >> contents [
	^ Array streamContents: [ :out | [ self atEnd ] whileFalse: [ out nextPut: self next ] ]
]

{ #category : 'accessing' }
RBScanner >> dialect [
	^ #pharo
]

{ #category : 'private' }
RBScanner >> add: aToken after: comments [
	(tokens notEmpty and: [ comments notEmpty ]) ifTrue: [
		tokens last comments: comments copy.
		comments removeAll ].
	tokens add: aToken
]

{ #category : 'private' }
RBScanner >> tokenFor: part [
	| text |
	text := part text.
	part isError ifTrue: [ ^ (RBErrorToken value: text start: part start) cause: part errorMessage ].
	part kind == #Comment ifTrue: [ ^ RBCommentToken value: part value start: part start stop: part stop ].
	part kind == #Literal ifTrue: [ ^ RBLiteralToken value: part value start: part start stop: part stop source: text ].
	part kind == #Variable ifTrue: [ ^ RBIdentifierToken value: text start: part start ].
	part kind == #Selector ifTrue: [
		^ (text last == $: ifTrue: [ RBKeywordToken ] ifFalse: [ RBBinarySelectorToken ])
			value: text
			start: part start ].
	text = ':=' ifTrue: [ ^ RBAssignmentToken start: part start ].
	text first == $# ifTrue: [ ^ RBLiteralArrayToken value: text start: part start ].
	^ RBSpecialCharacterToken value: text first start: part start
]

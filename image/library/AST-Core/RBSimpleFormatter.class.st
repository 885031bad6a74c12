"
Lays out a tree as source: a statement on each line, with tabs, its comments, and only the parentheses that are needed. Lines end with a carriage return, as in Pharo. Each visit answers the text of its node.
"
Class {
	#name : 'RBSimpleFormatter',
	#superclass : 'RBProgramNodeVisitor',
	#instVars : [
		'indent'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'formatting' }
RBSimpleFormatter class >> format: aNode [
	^ self new format: aNode
]

{ #category : 'formatting' }
RBSimpleFormatter >> format: aNode [
	"The comments that stand outside aNode are left to its parent."
	^ self bracketed: aNode
]

{ #category : 'initialization' }
RBSimpleFormatter >> initialize [
	indent := 0
]

{ #category : 'accessing' }
RBSimpleFormatter >> indent: aNumber [
	indent := aNumber
]

{ #category : 'visiting' }
RBSimpleFormatter >> visitNode: aNode [
	^ self commented: (self bracketed: aNode) for: aNode
]

{ #category : 'visiting' }
RBSimpleFormatter >> visitMethodNode: aNode [
	| lines |
	lines := OrderedCollection new.
	aNode isDoIt ifFalse: [ indent := indent + 1 ].
	lines addAll: (self textsOf: aNode commentNodes); addAll: (self textsOf: aNode pragmas); addAll: (self linesOf: aNode body).
	aNode isDoIt ifFalse: [ lines addFirst: (aNode spellWith: (self textsOf: aNode arguments)) ].
	^ self newLine join: lines
]

{ #category : 'visiting' }
RBSimpleFormatter >> visitPragmaNode: aNode [
	| text |
	text := aNode spellWith: (self textsOf: aNode arguments).
	(aNode parent notNil and: [ aNode parent isPragmaError and: [ aNode right isNil ] ]) ifTrue: [ ^ '<' , text ].
	^ '<' , text , ((text notEmpty and: [ text last isSpecial ]) ifTrue: [ ' >' ] ifFalse: [ '>' ])
]

{ #category : 'visiting' }
RBSimpleFormatter >> visitSequenceNode: aNode [
	^ self newLine join: (self linesOf: aNode)
]

{ #category : 'visiting' }
RBSimpleFormatter >> visitReturnNode: aNode [
	^ '^ ' , (self visitNode: aNode value)
]

{ #category : 'visiting' }
RBSimpleFormatter >> visitAssignmentNode: aNode [
	^ (self visitNode: aNode variable) , ' := ' , (self visitNode: aNode value)
]

{ #category : 'visiting' }
RBSimpleFormatter >> visitMessageNode: aNode [
	| receiver |
	receiver := self visitNode: aNode receiver.
	^ receiver , (self selectorAndArgumentsOf: aNode after: receiver)
]

{ #category : 'visiting' }
RBSimpleFormatter >> visitCascadeNode: aNode [
	^ (self cascadeReceiverOf: aNode) , (self indented: [
		self newLine , (';' , self newLine join: (aNode messages collect: [ :each | self cascaded: each in: aNode ])) ])
]

{ #category : 'visiting' }
RBSimpleFormatter >> visitBlockNode: aNode [
	^ self
		block: aNode
		opener: '['
		closer: ((aNode parent notNil and: [ aNode parent isBlockError ])
			ifTrue: [ '' ]
			ifFalse: [ ' ]' ])
]

{ #category : 'visiting' }
RBSimpleFormatter >> visitPatternBlockNode: aNode [
	^ self block: aNode opener: '`{' closer: ' }'
]

{ #category : 'visiting' }
RBSimpleFormatter >> visitPatternWrapperBlockNode: aNode [
	| wrapped |
	wrapped := self visitNode: aNode wrappedNode.
	^ (aNode wrappedNode precedence > 1
		ifTrue: [ '(' , wrapped , ') ' ]
		ifFalse: [ wrapped , ' ' ]) , (self visitPatternBlockNode: aNode)
]

{ #category : 'visiting' }
RBSimpleFormatter >> visitArrayNode: aNode [
	| elements |
	elements := self indented: [ (self textsOf: (self commentsWithin: aNode)) , (self statementsOf: aNode) ].
	^ '{' , (self layOut: elements flat: (self fitsOnALine: elements)) , ' }'
]

{ #category : 'visiting' }
RBSimpleFormatter >> visitLiteralArrayNode: aNode [
	^ (aNode isForByteArray ifTrue: [ '#[' ] ifFalse: [ '#(' ]) , (self layOut: (self textsOf: aNode contents) flat: true)
		, (aNode isForByteArray ifTrue: [ ' ]' ] ifFalse: [ ' )' ])
]

{ #category : 'visiting' }
RBSimpleFormatter >> visitLiteralNode: aNode [
	^ aNode sourceText
]

{ #category : 'visiting' }
RBSimpleFormatter >> visitSelectorNode: aNode [
	^ aNode value asString
]

{ #category : 'visiting' }
RBSimpleFormatter >> visitVariableNode: aNode [
	^ aNode name asString
]

{ #category : 'visiting' }
RBSimpleFormatter >> visitCommentNode: aNode [
	^ '"' , (aNode contents copyReplaceAll: '"' with: '""') , '"'
]

{ #category : 'visiting' }
RBSimpleFormatter >> visitParseErrorNode: aNode [
	^ aNode value
]

{ #category : 'visiting' }
RBSimpleFormatter >> visitEnglobingErrorNode: aNode [
	| inside |
	inside := (aNode isArrayError ifTrue: [ '. ' ] ifFalse: [ ' ' ]) join: (self textsOf: aNode contents).
	^ ' ' join: (({ aNode value } copyWithout: '') , { inside } , ({ aNode valueAfter } copyWithout: ''))
]

{ #category : 'messages' }
RBSimpleFormatter >> cascadeReceiverOf: aCascade [
	| text |
	text := aCascade receiver acceptVisitor: self.
	aCascade receiver precedence > (aCascade messages first precedence min: 2) & aCascade messages first isMessage
		ifTrue: [ text := '(' , text , ')' ].
	^ self commented: text for: aCascade receiver
]

{ #category : 'messages' }
RBSimpleFormatter >> cascaded: aMessage in: aCascade [
	| run |
	aMessage isMessage ifFalse: [ ^ aMessage isCascadeError ifTrue: [ '' ] ifFalse: [ self visitNode: aMessage ] ].
	run := (aCascade runOf: aMessage) collect: [ :each | self selectorAndArgumentsOf: each after: '' ].
	^ self commented: ('' join: run) trimLeft for: aMessage
]

{ #category : 'statements' }
RBSimpleFormatter >> block: aNode opener: opener closer: closer [
	| head lines |
	head := OrderedCollection with: opener.
	aNode arguments do: [ :each | head add: ':' , (self visitNode: each) ].
	aNode hasArguments ifTrue: [ head add: '|' ].
	lines := self indented: [ (self textsOf: (self commentsWithin: aNode)) , (self linesOf: aNode body) ].
	^ (' ' join: head) , (self layOut: lines flat: (aNode statements size < 2 and: [ self fitsOnALine: lines ])) , closer
]

{ #category : 'statements' }
RBSimpleFormatter >> linesOf: aSequence [
	| lines |
	lines := OrderedCollection new.
	aSequence hasTemporaries ifTrue: [ lines add: '| ' , (' ' join: (self textsOf: aSequence temporaries)) , ' |' ].
	^ lines addAll: (self textsOf: aSequence commentNodes); addAll: (self statementsOf: aSequence); asArray
]

{ #category : 'statements' }
RBSimpleFormatter >> statementsOf: aNode [
	"A comment before a statement has a line of its own, and one after it follows the period."
	^ aNode statements asArray flatCollect: [ :each |
		| text |
		text := (self bracketed: each) , ((aNode isLast: each) ifTrue: [ '' ] ifFalse: [ '.' ]).
		(self textsOf: (self commentsBefore: each)) copyWith: (' ' join: { text } , (self textsOf: (self commentsAfter: each))) ]
]

{ #category : 'comments' }
RBSimpleFormatter >> commented: text for: aNode [
	aNode hasComments ifFalse: [ ^ text ].
	^ ' ' join: (self textsOf: (self commentsBefore: aNode)) , { text } , (self textsOf: (self commentsAfter: aNode))
]

{ #category : 'comments' }
RBSimpleFormatter >> commentsBefore: aNode [
	^ aNode commentNodes select: [ :each | each start < aNode start ]
]

{ #category : 'comments' }
RBSimpleFormatter >> commentsWithin: aNode [
	^ (aNode isBlock or: [ aNode isDynamicArray and: [ aNode isEmpty ] ])
		ifTrue: [ aNode commentNodes select: [ :each | each start between: aNode start and: aNode stop ] ]
		ifFalse: [ #(  ) ]
]

{ #category : 'comments' }
RBSimpleFormatter >> commentsAfter: aNode [
	| placed |
	placed := (self commentsBefore: aNode) , (self commentsWithin: aNode).
	^ aNode commentNodes reject: [ :each | placed identityIncludes: each ]
]

{ #category : 'layout' }
RBSimpleFormatter >> bracketed: aNode [
	"An operation in a brace array keeps the parentheses that it had, which set it off from its neighbours."
	| text |
	text := aNode acceptVisitor: self.
	^ (aNode isValue and: [
		aNode needsParenthesis or: [
			aNode hasParentheses and: [
				aNode precedence = 2 and: [ aNode parent notNil and: [ aNode parent isDynamicArray ] ] ] ] ])
		ifTrue: [ '(' , text , ')' ]
		ifFalse: [ text ]
]

{ #category : 'layout' }
RBSimpleFormatter >> layOut: texts flat: isFlat [
	"Each text after a space, or on a new line further in."
	| gap |
	gap := isFlat ifTrue: [ ' ' ] ifFalse: [ self indented: [ self newLine ] ].
	^ String streamContents: [ :out | texts do: [ :each | out nextPutAll: gap; nextPutAll: each ] ]
]

{ #category : 'layout' }
RBSimpleFormatter >> fitsOnALine: texts [
	^ (texts inject: indent * 4 into: [ :width :each | width + each size + 1 ]) <= 90 and: [
		texts noneSatisfy: [ :each | each anySatisfy: [ :character | character isLineEnding ] ] ]
]

{ #category : 'layout' }
RBSimpleFormatter >> indented: aBlock [
	| result |
	indent := indent + 1.
	result := aBlock value.
	indent := indent - 1.
	^ result
]

{ #category : 'layout' }
RBSimpleFormatter >> newLine [
	^ String cr , (String new: indent withAll: Character tab)
]

{ #category : 'layout' }
RBSimpleFormatter >> textsOf: nodes [
	^ nodes asArray collect: [ :each | self visitNode: each ]
]

{ #category : 'messages' }
RBSimpleFormatter >> selectorAndArgumentsOf: aMessage after: receiverText [
	"Each keyword has a line of its own if several do not fit, or if the receiver takes more than one line."
	| parts |
	(aMessage numArgs > 1 or: [ aMessage isKeyword and: [ receiverText includes: Character cr ] ])
		ifFalse: [ ^ ' ' , (aMessage spellWith: (self textsOf: aMessage arguments)) ].
	parts := aMessage keywords
		with: (self indented: [ self textsOf: aMessage arguments ])
		collect: [ :keyword :each | keyword , ' ' , each ].
	^ self layOut: parts flat: (self fitsOnALine: (parts copyWith: receiverText))
]

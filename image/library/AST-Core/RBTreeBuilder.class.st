"
Makes nodes of what the VM's parser has recorded. I read no text and decide nothing about the grammar.
"
Class {
	#name : 'RBTreeBuilder',
	#superclass : 'Object',
	#instVars : [
		'method'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'building' }
RBTreeBuilder >> methodFrom: part [
	| parts signature |
	parts := part children.
	signature := parts first.
	method := self
		fill: (self nodeClass: RBMethodNode pattern: RBPatternMethodNode for: signature) new
		from: signature children.
	(signature childrenOfKind: #NoSelector) do: [ :each | method addNode: (self nodeFor: each) ].
	self add: parts allButFirst to: method body.
	^ method
]

{ #category : 'building' }
RBTreeBuilder >> scriptFrom: part [
	method := RBDoItMethodNode new.
	self add: part children to: method body.
	^ method
]

{ #category : 'expressions' }
RBTreeBuilder >> nodeFor: part [
	| kind |
	kind := part kind.
	kind == #Variable ifTrue: [ ^ self variableFrom: part ].
	kind == #Message ifTrue: [ ^ self messageFrom: part cascadeReceiver: nil ].
	kind == #Literal ifTrue: [
		^ RBLiteralValueNode
			value: part value
			start: part start
			stop: part stop
			source: part text ].
	kind == #Block ifTrue: [ ^ self blockFrom: part ].
	kind == #Return ifTrue: [ ^ RBReturnNode start: part start value: (self nodeFor: part children last) ].
	kind == #Assignment ifTrue: [ ^ self assignmentFrom: part ].
	kind == #Parentheses ifTrue: [ ^ self parenthesesFrom: part ].
	kind == #Cascade ifTrue: [ ^ self cascadeFrom: part ].
	kind == #Brace ifTrue: [ ^ self braceFrom: part ].
	kind == #Guard ifTrue: [ ^ self guardFrom: part ].
	^ part isError
		ifTrue: [ self describe: part in: (RBParseErrorNode new value: part text) ]
		ifFalse: [ self literalArrayFrom: part ]
]

{ #category : 'expressions' }
RBTreeBuilder >> variableFrom: part [
	| name |
	name := part text.
	^ (name first == $` ifTrue: [ RBPatternVariableNode ] ifFalse: [ RBVariableNode ]) named: name start: part start
]

{ #category : 'expressions' }
RBTreeBuilder >> messageFrom: part cascadeReceiver: aNodeOrNil [
	| first node |
	first := part children first.
	node := (self nodeClass: RBMessageNode pattern: RBPatternMessageNode for: part) new.
	first kind == #Selector ifTrue: [ ^ self fill: (node receiver: aNodeOrNil) from: part children ].
	node receiver: (first kind == #Message
		ifTrue: [ self messageFrom: first cascadeReceiver: aNodeOrNil ]
		ifFalse: [ self nodeFor: first ]).
	^ self fill: node from: part children allButFirst
]

{ #category : 'expressions' }
RBTreeBuilder >> cascadeFrom: part [
	| parts first receiver others |
	parts := part children reject: [ :each | each kind == #Punctuation ].
	first := self nodeFor: parts first.
	parts second kind == #NoFirstMessage ifTrue: [
		first := self error: parts second kind: #Cascade around: { first } from: first start ].
	receiver := first isMessage | first isCascadeError ifTrue: [ first receiver ] ifFalse: [ first ].
	others := parts allButFirst
		reject: [ :each | each kind == #NoFirstMessage ]
		thenCollect: [ :each |
			each kind == #Message
				ifTrue: [ self messageFrom: each cascadeReceiver: receiver ]
				ifFalse: [ self nodeFor: each ] ].
	receiver parent: first.
	^ RBCascadeNode
		messages: { first } , others
		semicolons: ((part childrenOfKind: #Punctuation) collect: [ :each | each start ])
]

{ #category : 'expressions' }
RBTreeBuilder >> assignmentFrom: part [
	| target value |
	target := part children first.
	value := self nodeFor: part children last.
	target isError ifTrue: [
		^ (self error: target kind: #Assignment around: { value } from: part start)
			value: ':=';
			stop: part stop;
			yourself ].
	^ RBAssignmentNode
		variable: (self variableFrom: target)
		value: value
		position: part children second start
]

{ #category : 'expressions' }
RBTreeBuilder >> parenthesesFrom: part [
	| inner |
	inner := self nodeFor: part children second.
	^ part isUnclosed
		ifTrue: [ self unclosed: part around: { inner } closer: ''')''' ]
		ifFalse: [ inner addParenthesis: (part start to: part stop) ]
]

{ #category : 'expressions' }
RBTreeBuilder >> braceFrom: part [
	| array |
	array := RBArrayNode new left: part start; right: part stop; yourself.
	self add: part inside to: array.
	^ part isUnclosed ifTrue: [ self unclosed: part around: array statements closer: '''}''' ] ifFalse: [ array ]
]

{ #category : 'expressions' }
RBTreeBuilder >> literalArrayFrom: part [
	| elements isBytes |
	elements := part inside collect: [ :each | self nodeFor: each ].
	isBytes := part kind == #ByteArray.
	part isUnclosed ifTrue: [
		^ self
			unclosed: part
			around: elements
			closer: (isBytes ifTrue: [ ''']''' ] ifFalse: [ ''')''' ]) ].
	^ elements
		detect: [ :each | each isParseError ]
		ifFound: [ :first |
			(RBEnglobingErrorNode
				kind: part kind
				value: part children first text
				contents: elements
				valueAfter: part children last text)
				start: part start;
				stop: part stop;
				errorMessage: first errorMessage;
				errorPosition: first errorPosition;
				yourself ]
		ifNone: [
			RBLiteralArrayNode
				startPosition: part start
				contents: elements
				stopPosition: part stop
				isByteArray: isBytes ]
]

{ #category : 'blocks' }
RBTreeBuilder >> blockFrom: part [
	| block |
	part children first stop > part start ifTrue: [ ^ self patternBlock: RBPatternBlockNode new from: part ].
	block := self block: RBBlockNode new from: part.
	^ part isUnclosed ifTrue: [ (self unclosed: part around: { block } closer: ''']''') value: '' ] ifFalse: [ block ]
]

{ #category : 'blocks' }
RBTreeBuilder >> guardFrom: part [
	^ (self patternBlock: RBPatternWrapperBlockNode new from: part children last)
		wrappedNode: (self nodeFor: part children first)
]

{ #category : 'blocks' }
RBTreeBuilder >> patternBlock: aNode from: part [
	self block: aNode from: part.
	part isUnclosed ifTrue: [ aNode body addNode: (self nodeFor: part children last) ].
	^ aNode
]

{ #category : 'blocks' }
RBTreeBuilder >> block: aNode from: part [
	| parameters punctuation |
	parameters := part children second.
	punctuation := parameters childrenOfKind: #Punctuation.
	aNode
		left: part start;
		right: (part isUnclosed ifFalse: [ part stop ]);
		colons: (punctuation
			select: [ :each | each text = ':' ]
			thenCollect: [ :each | each start ]);
		bar: (punctuation
			detect: [ :each | each text = '|' ]
			ifFound: [ :each | each start ]
			ifNone: [ nil ]);
		arguments: (parameters children
			reject: [ :each | #( #Punctuation #NoBar ) includes: each kind ]
			thenCollect: [ :each | self nodeFor: each ]);
		body: RBSequenceNode new.
	self
		add: (parameters childrenOfKind: #NoBar) , part inside allButFirst
		to: aNode body.
	^ aNode
]

{ #category : 'statements' }
RBTreeBuilder >> add: parts to: owner [
	| periods followsStatement |
	periods := OrderedCollection new.
	followsStatement := false.
	parts do: [ :each |
		each kind == #Punctuation
			ifTrue: [ periods add: each start ]
			ifFalse: [ self addPart: each to: owner continuing: followsStatement ].
		followsStatement := (#( #Punctuation #Temporaries #Pragma ) includes: each kind) not ].
	owner periods: periods
]

{ #category : 'statements' }
RBTreeBuilder >> addPart: part to: owner continuing: followsStatement [
	| before |
	part kind == #Temporaries ifTrue: [ ^ self addTemporaries: part to: owner ].
	part kind == #Pragma ifTrue: [ ^ method addPragma: (self pragmaFrom: part) ].
	(#( #NoPeriod #StrayCloser ) includes: part kind) ifFalse: [ ^ owner addNode: (self nodeFor: part) ].
	before := followsStatement ifTrue: [ { owner statements removeLast } ] ifFalse: [ #( ) ].
	owner addNode: ((self
		error: part
		kind: #Statement
		around: before
		from: (before at: 1 ifAbsent: [ part ]) start)
		valueAfter: part text)
]

{ #category : 'statements' }
RBTreeBuilder >> addTemporaries: part to: aSequence [
	| variables |
	variables := part inside collect: [ :each | self nodeFor: each ].
	part isUnclosed ifTrue: [
		^ aSequence addNode: (self unclosed: part around: variables closer: '''|'' or variable') ].
	aSequence
		leftBar: (aSequence leftBar ifNil: [ part start ])
		temporaries: aSequence temporaries , variables
		rightBar: part stop
]

{ #category : 'statements' }
RBTreeBuilder >> pragmaFrom: part [
	| pragma |
	pragma := self fill: (self nodeClass: RBPragmaNode pattern: RBPatternPragmaNode for: part) new from: part inside.
	pragma left: part start.
	part isUnclosed ifTrue: [ ^ (self unclosed: part around: { pragma } closer: '''>''') value: '' ].
	pragma right: part stop.
	^ (part childrenOfKind: #NoSelector)
		ifEmpty: [ pragma ]
		ifNotEmpty: [ :missing | (self error: missing first kind: #Pragma around: { pragma } from: part start) stop: part stop ]
]

{ #category : 'errors' }
RBTreeBuilder >> describe: part in: anErrorNode [
	^ anErrorNode
		start: part start;
		stop: part stop;
		errorMessage: part errorMessage;
		errorPosition: part errorPosition;
		yourself
]

{ #category : 'errors' }
RBTreeBuilder >> error: part kind: aSymbol around: nodes from: start [
	^ (self describe: part in: (RBEnglobingErrorNode kind: aSymbol value: '' contents: nodes valueAfter: '')) start: start
]

{ #category : 'errors' }
RBTreeBuilder >> unclosed: part around: nodes closer: aString [
	^ (self error: part children last kind: part kind around: nodes from: part start)
		value: part children first text;
		errorMessage: aString , ' expected';
		yourself
]

{ #category : 'private' }
RBTreeBuilder >> nodeClass: plainClass pattern: patternClass for: part [
	^ (part children anySatisfy: [ :each | each kind == #Selector and: [ each text first == $` ] ])
		ifTrue: [ patternClass ]
		ifFalse: [ plainClass ]
]

{ #category : 'private' }
RBTreeBuilder >> fill: aNode from: parts [
	| keywords |
	keywords := parts select: [ :each | each kind == #Selector ].
	^ aNode
		selector: (keywords inject: '' into: [ :all :each | all , each text ])
		keywordsPositions: (keywords collect: [ :each | each start ])
		arguments: (parts
			reject: [ :each | #( #Selector #NoSelector ) includes: each kind ]
			thenCollect: [ :each | self nodeFor: each ])
]

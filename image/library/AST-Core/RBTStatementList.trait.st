"
What sequences and brace arrays have in common. periods are the positions of all the periods between the statements.
"
Trait {
	#name : 'RBTStatementList',
	#instVars : [
		'statements',
		'periods'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'statements' }
RBTStatementList >> statements [
	^ statements ifNil: [ statements := OrderedCollection new ]
]

{ #category : 'statements' }
RBTStatementList >> statements: nodes [
	statements := self adoptAll: nodes
]

{ #category : 'statements' }
RBTStatementList >> periods [
	^ periods ifNil: [ #(  ) ]
]

{ #category : 'statements' }
RBTStatementList >> periods: positions [
	periods := positions
]

{ #category : 'statements' }
RBTStatementList >> indexOfNode: aNode [
	^ self statements identityIndexOf: aNode ifAbsent: [ self statements indexOf: aNode ]
]

{ #category : 'statements' }
RBTStatementList >> lastIsReturn [
	^ self statements notEmpty and: [ statements last lastIsReturn ]
]

{ #category : 'adding and removing' }
RBTStatementList >> addNode: aNode [
	^ self statements addLast: (self adopt: aNode)
]

{ #category : 'adding and removing' }
RBTStatementList >> addNodeLast: aNode [
	^ self addNode: aNode
]

{ #category : 'adding and removing' }
RBTStatementList >> addNodeFirst: aNode [
	^ self statements addFirst: (self adopt: aNode)
]

{ #category : 'adding and removing' }
RBTStatementList >> addNode: aNode before: aStatement [
	^ self statements add: (self adopt: aNode) beforeIndex: (self placeOf: aStatement)
]

{ #category : 'adding and removing' }
RBTStatementList >> addNode: aNode after: aStatement [
	^ self statements add: (self adopt: aNode) afterIndex: (self placeOf: aStatement)
]

{ #category : 'adding and removing' }
RBTStatementList >> addNodes: nodes [
	^ nodes do: [ :each | self addNode: each ]; yourself
]

{ #category : 'adding and removing' }
RBTStatementList >> addNodesFirst: nodes [
	^ nodes reverseDo: [ :each | self addNodeFirst: each ]; yourself
]

{ #category : 'adding and removing' }
RBTStatementList >> addNodes: nodes before: aStatement [
	^ nodes do: [ :each | self addNode: each before: aStatement ]; yourself
]

{ #category : 'adding and removing' }
RBTStatementList >> removeNode: aStatement [
	^ self statements removeIndex: (self placeOf: aStatement)
]

{ #category : 'adding and removing' }
RBTStatementList >> replaceNode: aChild withNode: aNode [
	"A sequence is spliced in."
	aNode isSequence ifTrue: [ aNode temporaries do: [ :each | self addTemporaryNamed: each name ] ].
	self replaceNode: aChild withNodes: (aNode isSequence ifTrue: [ aNode statements ] ifFalse: [ { aNode } ])
]

{ #category : 'private' }
RBTStatementList >> placeOf: aStatement [
	| index |
	index := self indexOfNode: aStatement.
	^ index = 0 ifTrue: [ NotFound signalFor: aStatement in: self statements ] ifFalse: [ index ]
]

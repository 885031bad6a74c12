"
Finds the nodes that fit patterns. The first pattern that fits a node gets it, with the answer so far, and its block gives the new answer. The search goes on inside that node only where the pattern has a variable with two backquotes. Declarations are tried against the patterns for arguments alone.
"
Class {
	#name : 'RBParseTreeSearcher',
	#superclass : 'RBProgramNodeVisitor',
	#instVars : [
		'searches',
		'argumentSearches',
		'answer',
		'context'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'searching' }
RBParseTreeSearcher class >> treeMatching: pattern in: aNode [
	self new matches: pattern do: [ :node :answer | ^ node ]; executeTree: aNode.
	^ nil
]

{ #category : 'searching' }
RBParseTreeSearcher class >> treeMatchingStatements: pattern in: aNode [
	^ self treeMatching: '| `@_temporaries | `@._before. ' , pattern , '. `@._after' in: aNode
]

{ #category : 'initialization' }
RBParseTreeSearcher >> initialize [
	searches := OrderedCollection new.
	argumentSearches := OrderedCollection new.
	context := Dictionary new
]

{ #category : 'patterns' }
RBParseTreeSearcher >> matches: pattern do: aBlock [
	self matchesTree: (RBParser parseRewriteExpression: pattern) do: aBlock
]

{ #category : 'patterns' }
RBParseTreeSearcher >> matchesMethod: pattern do: aBlock [
	self matchesTree: (RBParser parseRewriteMethod: pattern) do: aBlock
]

{ #category : 'patterns' }
RBParseTreeSearcher >> matchesArgument: pattern do: aBlock [
	self matchesArgumentTree: (RBParser parseRewriteExpression: pattern) do: aBlock
]

{ #category : 'patterns' }
RBParseTreeSearcher >> matchesTree: aNode do: aBlock [
	searches add: aNode -> (self actionFor: aBlock)
]

{ #category : 'patterns' }
RBParseTreeSearcher >> matchesArgumentTree: aNode do: aBlock [
	argumentSearches add: aNode -> (self actionFor: aBlock)
]

{ #category : 'patterns' }
RBParseTreeSearcher >> matchesAnyOf: patterns do: aBlock [
	patterns do: [ :each | self matches: each do: aBlock ]
]

{ #category : 'patterns' }
RBParseTreeSearcher >> matchesAnyMethodOf: patterns do: aBlock [
	patterns do: [ :each | self matchesMethod: each do: aBlock ]
]

{ #category : 'patterns' }
RBParseTreeSearcher >> matchesAnyArgumentOf: patterns do: aBlock [
	patterns do: [ :each | self matchesArgument: each do: aBlock ]
]

{ #category : 'patterns' }
RBParseTreeSearcher >> matchesAnyTreeOf: nodes do: aBlock [
	nodes do: [ :each | self matchesTree: each do: aBlock ]
]

{ #category : 'patterns' }
RBParseTreeSearcher >> addSearch: anAssociation [
	self matches: anAssociation key do: anAssociation value
]

{ #category : 'patterns' }
RBParseTreeSearcher >> addSearches: associations [
	associations do: [ :each | self addSearch: each ]
]

{ #category : 'patterns' }
RBParseTreeSearcher >> hasRules [
	^ searches notEmpty
]

{ #category : 'accessing' }
RBParseTreeSearcher >> answer [
	^ answer
]

{ #category : 'accessing' }
RBParseTreeSearcher >> context [
	^ context
]

{ #category : 'accessing' }
RBParseTreeSearcher >> answer: anObject [
	answer := anObject
]

{ #category : 'accessing' }
RBParseTreeSearcher >> variableNamed: aName [
	^ context at: (RBPatternVariableNode named: aName)
]

{ #category : 'searching' }
RBParseTreeSearcher >> executeTree: aNode [
	self visitNode: aNode.
	^ answer
]

{ #category : 'searching' }
RBParseTreeSearcher >> executeTree: aNode initialAnswer: anObject [
	answer := anObject.
	^ self executeTree: aNode
]

{ #category : 'searching' }
RBParseTreeSearcher >> executeMethod: aMethod initialAnswer: anObject [
	^ self executeTree: aMethod ast initialAnswer: anObject
]

{ #category : 'visiting' }
RBParseTreeSearcher >> visitNode: aNode [
	"Answers the node that is to stand in its place. An action answers that too, or nil to leave it to the next pattern."
	(aNode isDefinition ifTrue: [ argumentSearches ] ifFalse: [ searches ]) do: [ :each |
		| bindings |
		bindings := Dictionary new.
		(each key match: aNode inContext: bindings) ifTrue: [
			context := bindings.
			(each value value: aNode value: bindings) ifNotNil: [ :result | ^ result ] ] ].
	^ self visitInside: aNode
]

{ #category : 'visiting' }
RBParseTreeSearcher >> visitInside: aNode [
	aNode acceptVisitor: self.
	^ aNode
]

{ #category : 'visiting' }
RBParseTreeSearcher >> visitMarkedIn: bindings of: aNode [
	bindings keys do: [ :key |
		(key isString not and: [ key recurseInto ]) ifTrue: [
			bindings at: key put: ((bindings at: key) collect: [ :each | self visitBound: each in: aNode ]) ] ]
]

{ #category : 'visiting' }
RBParseTreeSearcher >> visitBound: aNode in: match [
	"The receiver of a cascade is visited once, and replaced in all its messages."
	| result |
	aNode == match ifTrue: [ ^ self visitInside: aNode ].
	(match isMessage and: [ match isCascaded and: [ match receiver == aNode ] ]) ifFalse: [ ^ self visitNode: aNode ].
	match repeatsReceiver ifTrue: [ ^ aNode ].
	result := self visitNode: aNode.
	result == aNode ifFalse: [ match replaceNode: aNode withNode: result ].
	^ result
]

{ #category : 'private' }
RBParseTreeSearcher >> actionFor: aBlock [
	^ [ :node :bindings |
		answer := aBlock cull: node cull: answer.
		self visitMarkedIn: bindings of: node.
		node ]
]

{ #category : 'building patterns' }
RBParseTreeSearcher class >> buildSelectorString: aSelector [
	"aSelector with a pattern variable for each argument."
	^ (RBMessageNode
		receiver: RBVariableNode selfNode
		selector: aSelector
		arguments: ((1 to: aSelector numArgs) collect: [ :each | RBPatternVariableNode named: '``@arg' , each printString ]))
		selectorAndArgumentNames
]

{ #category : 'building patterns' }
RBParseTreeSearcher class >> buildSelectorTree: aSelector [
	^ self buildTree: '``@receiver ' , (self buildSelectorString: aSelector) method: false
]

{ #category : 'building patterns' }
RBParseTreeSearcher class >> buildTree: pattern method: isMethod [
	^ isMethod ifTrue: [ RBParser parseRewriteMethod: pattern ] ifFalse: [ RBParser parseRewriteExpression: pattern ]
]

{ #category : 'instance creation' }
RBParseTreeSearcher class >> getterMethod: aName [
	"Its answer is the selector of a method that only answers that variable."
	^ self new matchesMethod: '`getter ^ ' , aName do: [ :node | node selector ]; yourself
]

{ #category : 'instance creation' }
RBParseTreeSearcher class >> setterMethod: aName [
	^ self new
		matchesAnyMethodOf: { '`setter: `value ' , aName , ' := `value'. '`setter: `value ^ ' , aName , ' := `value' }
		do: [ :node | node selector ];
		yourself
]

{ #category : 'instance creation' }
RBParseTreeSearcher class >> justSendsSuper [
	^ self new
		matchesAnyMethodOf: #(
			'`@message: `@arguments super `@message: `@arguments'
			'`@message: `@arguments ^ super `@message: `@arguments' )
			do: [ true ];
		yourself
]

"
Replaces the nodes that fit patterns, in place. executeTree: answers whether it changed anything, and then #tree is the result, whose root may be new. What has been put in is not rewritten again.
"
Class {
	#name : 'RBParseTreeRewriter',
	#superclass : 'RBParseTreeSearcher',
	#instVars : [
		'tree'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBParseTreeRewriter class >> rename: oldName to: newName [
	^ self new replace: oldName with: newName; replaceArgument: oldName with: newName; yourself
]

{ #category : 'instance creation' }
RBParseTreeRewriter class >> replace: pattern with: replacement method: isMethod [
	^ isMethod
		ifTrue: [ self new replaceMethod: pattern with: replacement ]
		ifFalse: [ self new replace: pattern with: replacement ]
]

{ #category : 'instance creation' }
RBParseTreeRewriter class >> replaceLiteral: old with: new [
	^ self new
		replace: '`#literal'
		withValueFrom: [ RBLiteralNode value: new ]
		when: [ :node | node = (RBLiteralNode value: old) ]
]

{ #category : 'instance creation' }
RBParseTreeRewriter class >> variable: aName getter: getter setter: setter [
	^ self new
		replace: aName , ' := ``@value' with: 'self ' , setter , ' ``@value';
		replace: aName with: 'self ' , getter;
		yourself
]

{ #category : 'rewriting' }
RBParseTreeRewriter class >> replace: pattern with: replacement in: aNode [
	^ self new replace: pattern with: replacement; executeTree: aNode; tree
]

{ #category : 'patterns' }
RBParseTreeRewriter >> replace: pattern with: replacement [
	self replace: pattern with: replacement when: [ true ]
]

{ #category : 'patterns' }
RBParseTreeRewriter >> replace: pattern with: replacement when: aBlock [
	self
		replaceTree: (RBParser parseRewriteExpression: pattern)
		withTree: (RBParser parseRewriteExpression: replacement)
		when: aBlock
]

{ #category : 'patterns' }
RBParseTreeRewriter >> replace: pattern withValueFrom: aBlock [
	self replace: pattern withValueFrom: aBlock when: [ true ]
]

{ #category : 'patterns' }
RBParseTreeRewriter >> replace: pattern withValueFrom: aBlock when: condition [
	searches add: (self rule: (RBParser parseRewriteExpression: pattern) valueFrom: aBlock when: condition)
]

{ #category : 'patterns' }
RBParseTreeRewriter >> replaceMethod: pattern with: replacement [
	self replaceMethod: pattern with: replacement when: [ true ]
]

{ #category : 'patterns' }
RBParseTreeRewriter >> replaceMethod: pattern with: replacement when: aBlock [
	self replaceTree: (RBParser parseRewriteMethod: pattern) withTree: (RBParser parseRewriteMethod: replacement) when: aBlock
]

{ #category : 'patterns' }
RBParseTreeRewriter >> replaceMethod: pattern withValueFrom: aBlock [
	self replaceMethod: pattern withValueFrom: aBlock when: [ true ]
]

{ #category : 'patterns' }
RBParseTreeRewriter >> replaceMethod: pattern withValueFrom: aBlock when: condition [
	searches add: (self rule: (RBParser parseRewriteMethod: pattern) valueFrom: aBlock when: condition)
]

{ #category : 'patterns' }
RBParseTreeRewriter >> replaceArgument: pattern with: replacement [
	self replaceArgument: pattern with: replacement when: [ true ]
]

{ #category : 'patterns' }
RBParseTreeRewriter >> replaceArgument: pattern with: replacement when: aBlock [
	argumentSearches add: (self
		rule: (RBParser parseRewriteExpression: pattern)
		tree: (RBParser parseRewriteExpression: replacement)
		when: aBlock)
]

{ #category : 'patterns' }
RBParseTreeRewriter >> replaceArgument: pattern withValueFrom: aBlock [
	self replaceArgument: pattern withValueFrom: aBlock when: [ true ]
]

{ #category : 'patterns' }
RBParseTreeRewriter >> replaceArgument: pattern withValueFrom: aBlock when: condition [
	argumentSearches add: (self rule: (RBParser parseRewriteExpression: pattern) valueFrom: aBlock when: condition)
]

{ #category : 'patterns' }
RBParseTreeRewriter >> replaceTree: pattern withTree: replacement [
	self replaceTree: pattern withTree: replacement when: [ true ]
]

{ #category : 'patterns' }
RBParseTreeRewriter >> replaceTree: pattern withTree: replacement when: aBlock [
	searches add: (self rule: pattern tree: replacement when: aBlock)
]

{ #category : 'accessing' }
RBParseTreeRewriter >> tree [
	^ tree
]

{ #category : 'rewriting' }
RBParseTreeRewriter >> executeTree: aNode [
	answer := false.
	tree := self visitNode: aNode.
	^ answer
]

{ #category : 'visiting' }
RBParseTreeRewriter >> visitInside: aNode [
	((aNode isMessage and: [ aNode repeatsReceiver ]) ifTrue: [ aNode arguments ] ifFalse: [ aNode children ]) do: [ :each |
		| result |
		result := self visitNode: each.
		result == each ifFalse: [ aNode replaceNode: each withNode: result ] ].
	^ aNode
]

{ #category : 'private' }
RBParseTreeRewriter >> rule: pattern valueFrom: aBlock when: condition [
	^ pattern -> [ :node :bindings |
		(condition cull: node) ifTrue: [
			self visitMarkedIn: bindings of: node.
			context := bindings.
			self replacing: node with: (aBlock cull: node) ] ]
]

{ #category : 'private' }
RBParseTreeRewriter >> rule: pattern tree: replacement when: condition [
	^ self
		rule: pattern
		valueFrom: [ :node |
			| copy |
			copy := replacement copyInContext: context.
			node isMethod & copy isMethod ifTrue: [
				copy source: node source; methodClass: node methodClass; comments: (node comments collect: [ :each | each copy ]).
				pattern pragmas ifEmpty: [ node pragmas do: [ :each | copy addPragma: each copy ] ] ].
			copy ]
		when: condition
]

{ #category : 'private' }
RBParseTreeRewriter >> replacing: aNode with: replacement [
	"Nil if the replacement cannot stand there: in a cascade only messages to its receiver can."
	(aNode isMessage and: [ aNode isCascaded ]) ifTrue: [
		((replacement isMessage or: [ replacement isCascade ]) and: [ replacement receiver = aNode receiver ])
			ifFalse: [ ^ nil ] ].
	answer := true.
	^ replacement
]

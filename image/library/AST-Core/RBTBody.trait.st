"
What methods and blocks have in common: arguments that they declare, and a sequence.
"
Trait {
	#name : 'RBTBody',
	#instVars : [
		'body'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'body' }
RBTBody >> body [
	^ body
]

{ #category : 'body' }
RBTBody >> body: aNode [
	body := self adopt: aNode
]

{ #category : 'body' }
RBTBody >> statements [
	^ body statements
]

{ #category : 'body' }
RBTBody >> statements: nodes [
	body statements: nodes
]

{ #category : 'body' }
RBTBody >> temporaries [
	^ body temporaries
]

{ #category : 'body' }
RBTBody >> temporaryNames [
	^ body temporaryNames
]

{ #category : 'body' }
RBTBody >> hasTemporaries [
	^ body hasTemporaries
]

{ #category : 'body' }
RBTBody >> hasTemporaryNamed: aName [
	^ body hasTemporaryNamed: aName
]

{ #category : 'body' }
RBTBody >> removeTemporaryNamed: aName [
	body removeTemporaryNamed: aName
]

{ #category : 'body' }
RBTBody >> methodOrBlockNode [
	^ self
]

{ #category : 'body' }
RBTBody >> replaceNode: aChild withNode: aNode [
	self replaceNode: aChild withNodes: { aChild == body ifTrue: [ aNode asSequenceNode ] ifFalse: [ aNode ] }
]

{ #category : 'arguments' }
RBTBody >> argumentNames [
	^ self arguments collect: [ :each | each name ]
]

{ #category : 'arguments' }
RBTBody >> hasArguments [
	^ self arguments notEmpty
]

{ #category : 'arguments' }
RBTBody >> hasArgumentNamed: aName [
	^ self argumentNames includes: aName asSymbol
]

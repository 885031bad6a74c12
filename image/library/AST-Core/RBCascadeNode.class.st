"
Messages that have one receiver. Weft also takes a run of them after a semicolon, as in `a b; c d`: there the node is the last of the run, and the receiver is that of its first.
"
Class {
	#name : 'RBCascadeNode',
	#superclass : 'RBValueNode',
	#instVars : [
		'messages',
		'semicolons'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBCascadeNode class >> messages: nodes [
	^ self messages: nodes semicolons: #(  )
]

{ #category : 'instance creation' }
RBCascadeNode class >> messages: nodes semicolons: positions [
	^ self new messages: nodes; semicolons: positions; yourself
]

{ #category : 'accessing' }
RBCascadeNode >> messages [
	^ messages
]

{ #category : 'accessing' }
RBCascadeNode >> semicolons [
	^ semicolons
]

{ #category : 'accessing' }
RBCascadeNode >> messages: nodes [
	messages := self adoptAll: nodes
]

{ #category : 'accessing' }
RBCascadeNode >> semicolons: positions [
	semicolons := positions
]

{ #category : 'accessing' }
RBCascadeNode >> receiver [
	^ messages first receiver
]

{ #category : 'accessing' }
RBCascadeNode >> leftmostChainReceiver [
	^ messages first leftmostChainReceiver
]

{ #category : 'accessing' }
RBCascadeNode >> runOf: aMessage [
	"What is written of one of my messages, without the receiver."
	| run |
	run := OrderedCollection with: aMessage.
	[ run first isMessage ] whileTrue: [
		run first receiver = self receiver ifTrue: [ ^ run ].
		run addFirst: run first receiver ].
	^ { aMessage }
]

{ #category : 'accessing' }
RBCascadeNode >> receivingMessages [
	"Those that go straight to my receiver."
	^ (messages collect: [ :each | (self runOf: each) first ])
		select: [ :each | each isMessage and: [ each receiver = self receiver ] ]
]

{ #category : 'positions' }
RBCascadeNode >> startWithoutParentheses [
	^ messages first start
]

{ #category : 'positions' }
RBCascadeNode >> stopWithoutParentheses [
	^ messages last stop
]

{ #category : 'positions' }
RBCascadeNode >> childrenTouching: anInterval [
	"Every message starts at the receiver, so only what follows its semicolon counts."
	^ (1 to: messages size)
		select: [ :index |
			(messages at: index) stop >= anInterval start and: [ (semicolons at: index - 1 ifAbsent: [ 0 ]) < anInterval stop ] ]
		thenCollect: [ :index | messages at: index ]
]

{ #category : 'structure' }
RBCascadeNode >> childLists [
	^ { messages }
]

{ #category : 'structure' }
RBCascadeNode >> childLists: lists [
	"Equal receivers become one node, so that a change to it is seen by every message."
	self messages: lists first.
	self receivingMessages reverseDo: [ :each | each receiver: self receiver ]
]

{ #category : 'structure' }
RBCascadeNode >> acceptVisitor: aVisitor [
	^ aVisitor visitCascadeNode: self
]

{ #category : 'structure' }
RBCascadeNode >> precedence [
	^ 4
]

{ #category : 'testing' }
RBCascadeNode >> isCascade [
	^ true
]

{ #category : 'testing' }
RBCascadeNode >> isEssentialChild: aChild [
	^ false
]

{ #category : 'testing' }
RBCascadeNode >> isUsingAsReturnValue: aChild [
	^ aChild == messages last and: [ self isUsedAsReturnValue ]
]

{ #category : 'replacing' }
RBCascadeNode >> replaceNode: aChild withNode: aNode [
	self replaceNode: aChild withNodes: (aNode isCascade ifTrue: [ aNode messages ] ifFalse: [ { aNode } ])
]

{ #category : 'replacing' }
RBCascadeNode >> removeNode: aMessage [
	self replaceNode: aMessage withNodes: #(  ).
	(messages size = 1 and: [ parent notNil ]) ifTrue: [ self replaceWith: messages first ]
]

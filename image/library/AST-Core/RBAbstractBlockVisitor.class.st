"
Enumerates the nodes of a tree that a subclass picks, with the protocol of a collection.
"
Class {
	#name : 'RBAbstractBlockVisitor',
	#superclass : 'RBProgramNodeVisitor',
	#instVars : [
		'visitBlock'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'enumerating' }
RBAbstractBlockVisitor class >> visit: aNode do: aBlock [
	^ self new visitBlock: aBlock; visitNode: aNode; yourself
]

{ #category : 'enumerating' }
RBAbstractBlockVisitor class >> visit: aNode select: aBlock [
	| found |
	found := OrderedCollection new.
	self visit: aNode do: [ :each | (aBlock value: each) ifTrue: [ found add: each ] ].
	^ found
]

{ #category : 'enumerating' }
RBAbstractBlockVisitor class >> visit: aNode detect: aBlock [
	^ self visit: aNode detect: aBlock ifNone: [ NotFound signalFor: aBlock in: aNode ]
]

{ #category : 'enumerating' }
RBAbstractBlockVisitor class >> visit: aNode detect: aBlock ifNone: noneBlock [
	self visit: aNode do: [ :each | (aBlock value: each) ifTrue: [ ^ each ] ].
	^ noneBlock value
]

{ #category : 'enumerating' }
RBAbstractBlockVisitor class >> visit: aNode anySatisfy: aBlock [
	^ (self visit: aNode detect: aBlock ifNone: [ nil ]) notNil
]

{ #category : 'enumerating' }
RBAbstractBlockVisitor class >> visit: aNode noneSatisfy: aBlock [
	^ (self visit: aNode anySatisfy: aBlock) not
]

{ #category : 'accessing' }
RBAbstractBlockVisitor >> visitBlock [
	^ visitBlock
]

{ #category : 'accessing' }
RBAbstractBlockVisitor >> visitBlock: aBlock [
	visitBlock := aBlock
]

"
The temporaries and statements of a method or block.
"
Class {
	#name : 'RBSequenceNode',
	#superclass : 'RBProgramNode',
	#traits : 'RBTStatementList',
	#classTraits : 'RBTStatementList classTrait',
	#instVars : [
		'leftBar',
		'rightBar',
		'temporaries'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBSequenceNode class >> statements: nodes [
	^ self new statements: nodes
]

{ #category : 'instance creation' }
RBSequenceNode class >> temporaries: variables statements: nodes [
	^ self new temporaries: variables; statements: nodes; yourself
]

{ #category : 'instance creation' }
RBSequenceNode class >> leftBar: first temporaries: variables rightBar: last [
	^ self new leftBar: first temporaries: variables rightBar: last
]

{ #category : 'temporaries' }
RBSequenceNode >> temporaries [
	^ temporaries ifNil: [ #(  ) ]
]

{ #category : 'temporaries' }
RBSequenceNode >> temporaries: variables [
	temporaries := self adoptAll: variables
]

{ #category : 'temporaries' }
RBSequenceNode >> leftBar: first temporaries: variables rightBar: last [
	self leftBar: first; temporaries: variables; rightBar: last
]

{ #category : 'temporaries' }
RBSequenceNode >> definitions [
	^ self temporaries
]

{ #category : 'temporaries' }
RBSequenceNode >> temporaryNames [
	^ self temporaries collect: [ :each | each name ]
]

{ #category : 'temporaries' }
RBSequenceNode >> hasTemporaries [
	^ self temporaries notEmpty
]

{ #category : 'temporaries' }
RBSequenceNode >> hasTemporaryNamed: aName [
	^ self defines: aName
]

{ #category : 'temporaries' }
RBSequenceNode >> addTemporaryNamed: aName [
	self temporaries: (self temporaries copyWith: (RBVariableNode named: aName)).
	^ temporaries last
]

{ #category : 'temporaries' }
RBSequenceNode >> addTemporariesNamed: names [
	^ names collect: [ :each | self addTemporaryNamed: each ]
]

{ #category : 'temporaries' }
RBSequenceNode >> removeTemporaryNamed: aName [
	self temporaries: (self temporaries reject: [ :each | each name = aName asSymbol ])
]

{ #category : 'returns' }
RBSequenceNode >> addReturn [
	"Makes my last statement a return."
	self statements ifEmpty: [ ^ nil ].
	self lastIsReturn ifFalse: [ self addNode: statements removeLast asReturn ].
	^ statements last
]

{ #category : 'returns' }
RBSequenceNode >> addSelfReturn [
	^ self lastIsReturn ifTrue: [ statements last ] ifFalse: [ self addNode: RBVariableNode selfNode asReturn ]
]

{ #category : 'positions' }
RBSequenceNode >> leftBar [
	^ leftBar
]

{ #category : 'positions' }
RBSequenceNode >> rightBar [
	^ rightBar
]

{ #category : 'positions' }
RBSequenceNode >> leftBar: position [
	leftBar := position
]

{ #category : 'positions' }
RBSequenceNode >> rightBar: position [
	rightBar := position
]

{ #category : 'positions' }
RBSequenceNode >> start [
	"An empty sequence runs from 1 to 0."
	^ (self edges collect: [ :each | each first ]) ifEmpty: [ 1 ] ifNotEmpty: [ :starts | starts min ]
]

{ #category : 'positions' }
RBSequenceNode >> stop [
	^ self edges inject: 0 into: [ :last :each | last max: each last ]
]

{ #category : 'positions' }
RBSequenceNode >> statementsIntersectingInterval: anInterval [
	^ self statements select: [ :each | each intersectsInterval: anInterval ]
]

{ #category : 'structure' }
RBSequenceNode >> childLists [
	^ { self temporaries. self statements }
]

{ #category : 'structure' }
RBSequenceNode >> childLists: lists [
	self temporaries: lists first; statements: lists second
]

{ #category : 'structure' }
RBSequenceNode >> acceptVisitor: aVisitor [
	^ aVisitor visitSequenceNode: self
]

{ #category : 'structure' }
RBSequenceNode >> asSequenceNode [
	^ self
]

{ #category : 'comparing' }
RBSequenceNode >> equalTo: aNode withMapping: names [
	"The order in which temporaries are declared says nothing."
	(aNode isSequence and: [
		self temporaries size = aNode temporaries size and: [ self statements size = aNode statements size ] ])
		ifFalse: [ ^ false ].
	statements
		with: aNode statements
		do: [ :mine :theirs | (mine equalTo: theirs withMapping: names) ifFalse: [ ^ false ] ].
	^ true
]

{ #category : 'testing' }
RBSequenceNode >> isSequence [
	^ true
]

{ #category : 'testing' }
RBSequenceNode >> isEssentialChild: aChild [
	^ false
]

{ #category : 'testing' }
RBSequenceNode >> isUsingAsReturnValue: aChild [
	^ (self isLast: aChild) and: [ self isUsedAsReturnValue ]
]

{ #category : 'private' }
RBSequenceNode >> edges [
	"The first and last position of each part that may start or end me."
	| edges |
	edges := OrderedCollection new.
	leftBar ifNotNil: [ edges add: { leftBar. self temporaries ifEmpty: [ leftBar ] ifNotEmpty: [ temporaries last stop ] } ].
	self periods ifNotEmpty: [ edges add: { periods first. periods last } ].
	self statements ifNotEmpty: [ edges add: { statements first start. statements last stop } ].
	^ edges
]

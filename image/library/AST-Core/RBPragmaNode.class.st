"
A pragma. left and right are the positions of its brackets.
"
Class {
	#name : 'RBPragmaNode',
	#superclass : 'RBProgramNode',
	#traits : 'RBTSelectorAndArguments',
	#classTraits : 'RBTSelectorAndArguments classTrait',
	#instVars : [
		'left',
		'right'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBPragmaNode class >> selector: aSelector arguments: nodes [
	^ self selector: aSelector keywordsPositions: nil arguments: nodes
]

{ #category : 'instance creation' }
RBPragmaNode class >> selector: aSelector keywordsPositions: positions arguments: nodes [
	^ self new selector: aSelector keywordsPositions: positions arguments: nodes
]

{ #category : 'accessing' }
RBPragmaNode >> argumentAt: index [
	^ self arguments at: index
]

{ #category : 'accessing' }
RBPragmaNode >> argumentAt: index ifAbsent: aBlock [
	^ self arguments at: index ifAbsent: aBlock
]

{ #category : 'accessing' }
RBPragmaNode >> definitions [
	"The error variable of a primitive."
	^ self isPrimitive ifTrue: [ self arguments select: [ :each | each isVariable ] ] ifFalse: [ #(  ) ]
]

{ #category : 'accessing' }
RBPragmaNode >> whoDefines: aName [
	^ parent ifNotNil: [ parent whoDefines: aName ]
]

{ #category : 'positions' }
RBPragmaNode >> left [
	^ left
]

{ #category : 'positions' }
RBPragmaNode >> right [
	^ right
]

{ #category : 'positions' }
RBPragmaNode >> left: position [
	left := position
]

{ #category : 'positions' }
RBPragmaNode >> right: position [
	right := position
]

{ #category : 'positions' }
RBPragmaNode >> start [
	^ left ifNil: [ 0 ]
]

{ #category : 'positions' }
RBPragmaNode >> stop [
	^ right ifNil: [ self isUnary ifTrue: [ self selectorNode stop ] ifFalse: [ arguments last stop ] ]
]

{ #category : 'structure' }
RBPragmaNode >> childLists [
	^ { self arguments }
]

{ #category : 'structure' }
RBPragmaNode >> childLists: lists [
	self arguments: lists first
]

{ #category : 'structure' }
RBPragmaNode >> acceptVisitor: aVisitor [
	^ aVisitor visitPragmaNode: self
]

{ #category : 'testing' }
RBPragmaNode >> isPragma [
	^ true
]

{ #category : 'testing' }
RBPragmaNode >> isPrimitive [
	^ selector beginsWith: 'primitive:'
]

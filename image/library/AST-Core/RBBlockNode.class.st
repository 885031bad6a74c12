"
A block. left, right, colons and bar are the positions of its punctuation.
"
Class {
	#name : 'RBBlockNode',
	#superclass : 'RBValueNode',
	#traits : 'RBTBody',
	#classTraits : 'RBTBody classTrait',
	#instVars : [
		'left',
		'right',
		'colons',
		'bar',
		'arguments'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBBlockNode class >> body: aSequenceNode [
	^ self arguments: #(  ) body: aSequenceNode
]

{ #category : 'instance creation' }
RBBlockNode class >> arguments: variables body: aSequenceNode [
	^ self new arguments: variables; body: aSequenceNode; yourself
]

{ #category : 'accessing' }
RBBlockNode >> arguments [
	^ arguments ifNil: [ #(  ) ]
]

{ #category : 'accessing' }
RBBlockNode >> arguments: variables [
	arguments := (self adoptAll: variables) asArray
]

{ #category : 'accessing' }
RBBlockNode >> definitions [
	^ self arguments
]

{ #category : 'accessing' }
RBBlockNode >> numArgs [
	^ self arguments size
]

{ #category : 'accessing' }
RBBlockNode >> constantValue [
	self isConstant ifFalse: [ ^ self error: 'the block is not a constant' ].
	^ self statements ifEmpty: [ nil ] ifNotEmpty: [ :all | all first value ]
]

{ #category : 'positions' }
RBBlockNode >> left [
	^ left
]

{ #category : 'positions' }
RBBlockNode >> right [
	^ right
]

{ #category : 'positions' }
RBBlockNode >> bar [
	^ bar
]

{ #category : 'positions' }
RBBlockNode >> colons [
	^ colons ifNil: [ #(  ) ]
]

{ #category : 'positions' }
RBBlockNode >> left: position [
	left := position
]

{ #category : 'positions' }
RBBlockNode >> right: position [
	right := position
]

{ #category : 'positions' }
RBBlockNode >> bar: position [
	bar := position
]

{ #category : 'positions' }
RBBlockNode >> colons: positions [
	colons := positions
]

{ #category : 'positions' }
RBBlockNode >> startWithoutParentheses [
	^ left ifNil: [ 0 ]
]

{ #category : 'positions' }
RBBlockNode >> stopWithoutParentheses [
	^ right ifNil: [
		self children
			inject: (bar ifNil: [ self startWithoutParentheses ])
			into: [ :last :each | last max: each stop ] ]
]

{ #category : 'structure' }
RBBlockNode >> childLists [
	^ { self arguments. { body } }
]

{ #category : 'structure' }
RBBlockNode >> childLists: lists [
	self arguments: lists first; body: lists second first
]

{ #category : 'structure' }
RBBlockNode >> acceptVisitor: aVisitor [
	^ aVisitor visitBlockNode: self
]

{ #category : 'testing' }
RBBlockNode >> isBlock [
	^ true
]

{ #category : 'testing' }
RBBlockNode >> isImmediateNode [
	^ true
]

{ #category : 'testing' }
RBBlockNode >> isConstant [
	^ self statements size <= 1 and: [ self statements allSatisfy: [ :each | each isLiteralNode ] ]
]

{ #category : 'testing' }
RBBlockNode >> headIsNotEmpty [
	^ self hasArguments or: [ self hasComments ]
]

{ #category : 'testing' }
RBBlockNode >> hasBlockReturn [
	^ body lastIsReturn
]

{ #category : 'testing' }
RBBlockNode >> isInlined [
	^ parent notNil and: [
		parent isMessage and: [
			parent isInlined and: [
				parent receiver ~~ self or: [ parent isInlineWhile or: [ parent isInlineRepeat ] ] ] ] ]
]

{ #category : 'testing' }
RBBlockNode >> isClean [
	"Whether I need nothing from the activation around me."
	^ (self hasNodeSatisfying: [ :each |
		each isReturn or: [
			each isSelfOrSuperVariable or: [
				each isInstanceVariable or: [
					each isLocalVariable and: [ ((each whoDefines: each name) withAllParents identityIncludes: self) not ] ] ] ] ]) not
]

{ #category : 'testing' }
RBBlockNode >> isUsingAsReturnValue: aChild [
	^ aChild == body and: [
		(self isInlined and: [ parent isInlineIf ])
			ifTrue: [ parent isUsedAsReturnValue ]
			ifFalse: [ self isUsedAsReturnValue ] ]
]

"
A message with its receiver.
"
Class {
	#name : 'RBMessageNode',
	#superclass : 'RBValueNode',
	#traits : 'RBTSelectorAndArguments',
	#classTraits : 'RBTSelectorAndArguments classTrait',
	#instVars : [
		'receiver'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBMessageNode class >> receiver: aNode selector: aSelector [
	^ self receiver: aNode selector: aSelector arguments: #(  )
]

{ #category : 'instance creation' }
RBMessageNode class >> receiver: aNode selector: aSelector arguments: nodes [
	^ self receiver: aNode selector: aSelector keywordsPositions: nil arguments: nodes
]

{ #category : 'instance creation' }
RBMessageNode class >> receiver: aNode selector: aSelector keywordsPositions: positions arguments: nodes [
	^ self new receiver: aNode; selector: aSelector keywordsPositions: positions arguments: nodes; yourself
]

{ #category : 'accessing' }
RBMessageNode >> receiver [
	^ receiver
]

{ #category : 'accessing' }
RBMessageNode >> receiver: aNode [
	receiver := self adopt: aNode
]

{ #category : 'accessing' }
RBMessageNode >> leftmostChainReceiver [
	^ receiver isMessage ifTrue: [ receiver leftmostChainReceiver ] ifFalse: [ receiver ]
]

{ #category : 'positions' }
RBMessageNode >> startWithoutParentheses [
	^ receiver start
]

{ #category : 'positions' }
RBMessageNode >> stopWithoutParentheses [
	^ self isUnary ifTrue: [ self selectorNode stop ] ifFalse: [ arguments last stop ]
]

{ #category : 'positions' }
RBMessageNode >> selectorInterval [
	^ self selectorNode sourceInterval
]

{ #category : 'positions' }
RBMessageNode >> narrowedTo: anInterval [
	^ (self keywordsIntervals anySatisfy: [ :each | each first <= anInterval stop and: [ anInterval start <= each last ] ])
		ifTrue: [ self ]
		ifFalse: [ super narrowedTo: anInterval ]
]

{ #category : 'structure' }
RBMessageNode >> childLists [
	^ { { receiver }. self arguments }
]

{ #category : 'structure' }
RBMessageNode >> childLists: lists [
	self receiver: lists first first; arguments: lists second
]

{ #category : 'structure' }
RBMessageNode >> acceptVisitor: aVisitor [
	^ aVisitor visitMessageNode: self
]

{ #category : 'structure' }
RBMessageNode >> precedence [
	^ self isUnary ifTrue: [ 1 ] ifFalse: [ self isKeyword ifTrue: [ 3 ] ifFalse: [ 2 ] ]
]

{ #category : 'replacing' }
RBMessageNode >> replaceNode: aChild withNode: aNode [
	"The other messages of a cascade get the new receiver too."
	(aChild == receiver and: [ self isCascaded ]) ifFalse: [ ^ super replaceNode: aChild withNode: aNode ].
	parent receivingMessages reverseDo: [ :each | each receiver: aNode ].
	self receiver: aNode
]

{ #category : 'testing' }
RBMessageNode >> isMessage [
	^ true
]

{ #category : 'testing' }
RBMessageNode >> isCascaded [
	^ parent notNil and: [ parent isCascade ]
]

{ #category : 'testing' }
RBMessageNode >> isFirstCascaded [
	^ self isCascaded and: [ parent messages first == self ]
]

{ #category : 'testing' }
RBMessageNode >> repeatsReceiver [
	"Whether an earlier message of my cascade has brought my receiver."
	^ self isCascaded and: [ self isFirstCascaded not and: [ receiver = parent receiver ] ]
]

{ #category : 'testing' }
RBMessageNode >> isSelfSend [
	^ receiver isSelfVariable
]

{ #category : 'testing' }
RBMessageNode >> isSuperSend [
	^ receiver isSuperVariable
]

{ #category : 'testing' }
RBMessageNode >> lastIsReturn [
	^ self isInlineIf and: [ arguments size = 2 and: [ arguments allSatisfy: [ :each | each body lastIsReturn ] ] ]
]

{ #category : 'inlining' }
RBMessageNode >> isInlined [
	"Whether the compiler turns me into jumps."
	^ self isInlineIf | self isInlineIfNil | self isInlineAndOr | self isInlineWhile
		| self isInlineRepeat | self isInlineToDo | self isInlineTimesRepeat
]

{ #category : 'inlining' }
RBMessageNode >> isInlineIf [
	^ self isOneOf: #( #ifTrue: #ifFalse: #ifTrue:ifFalse: #ifFalse:ifTrue: ) withBlocks: self arguments taking: #( 0 )
]

{ #category : 'inlining' }
RBMessageNode >> isInlineIfNil [
	^ self isOneOf: #( #ifNil: #ifNotNil: #ifNil:ifNotNil: #ifNotNil:ifNil: ) withBlocks: self arguments taking: #( 0 1 )
]

{ #category : 'inlining' }
RBMessageNode >> isInlineAndOr [
	^ self isOneOf: #( #and: #or: ) withBlocks: self arguments taking: #( 0 )
]

{ #category : 'inlining' }
RBMessageNode >> isInlineWhile [
	^ self isOneOf: #( #whileTrue: #whileFalse: #whileTrue #whileFalse ) withBlocks: self children taking: #( 0 )
]

{ #category : 'inlining' }
RBMessageNode >> isInlineRepeat [
	^ self isOneOf: #( #repeat ) withBlocks: self children taking: #( 0 )
]

{ #category : 'inlining' }
RBMessageNode >> isInlineTimesRepeat [
	^ self isOneOf: #( #timesRepeat: ) withBlocks: self arguments taking: #( 0 )
]

{ #category : 'inlining' }
RBMessageNode >> isInlineToDo [
	^ (self isOneOf: #( #to:do: #to:by:do: ) withBlocks: { self children last } taking: #( 1 )) and: [
		arguments size = 2 or: [
			arguments second isLiteralNode and: [ arguments second value isNumber and: [ arguments second value isZero not ] ] ] ]
]

{ #category : 'private' }
RBMessageNode >> isOneOf: selectors withBlocks: nodes taking: counts [
	^ (selectors includes: selector) and: [
		(self isCascaded or: [ self isSuperSend ]) not and: [
			nodes allSatisfy: [ :each | each isBlock and: [ counts includes: each numArgs ] ] ] ]
]

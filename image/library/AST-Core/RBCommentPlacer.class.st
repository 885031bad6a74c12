"
Gives a comment to the node that it is about. One before the body belongs to its method or block. Between statements, it goes to the statement whose line it ends, or else to the next. Within an expression it goes to the operand before it.
"
Class {
	#name : 'RBCommentPlacer',
	#superclass : 'Object',
	#instVars : [
		'source',
		'comment'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'placing' }
RBCommentPlacer class >> place: aComment in: aMethodNode [
	| owner |
	owner := (self new setComment: aComment source: aMethodNode source) ownerIn: aMethodNode.
	owner comments: (owner comments copyWith: aComment)
]

{ #category : 'initialization' }
RBCommentPlacer >> setComment: aComment source: aString [
	comment := aComment.
	source := aString
]

{ #category : 'private' }
RBCommentPlacer >> ownerIn: aNode [
	| children |
	(aNode isMethod or: [ aNode isBlock ]) ifTrue: [
		^ (self isInHeadOf: aNode) ifTrue: [ aNode ] ifFalse: [ self ownerIn: aNode body ] ].
	children := aNode isSequence
		ifTrue: [ aNode statements ]
		ifFalse: [ aNode children sorted: [ :a :b | a stop <= b stop ] ].
	children ifEmpty: [ ^ aNode ].
	^ self ownerAmong: children of: aNode
]

{ #category : 'private' }
RBCommentPlacer >> ownerAmong: children of: aNode [
	| index next previous |
	index := children findFirst: [ :each | each stop > comment start ].
	index = 0 ifTrue: [ ^ children last ].
	next := children at: index.
	(self isInside: next) ifTrue: [ ^ self ownerIn: next ].
	previous := children at: index - 1 ifAbsent: [ ^ next ].
	(aNode isSequence or: [ aNode isDynamicArray ]) ifFalse: [ ^ previous ].
	^ ((self hasLineBreakFrom: previous stop to: comment start) not and: [
		(self hasLineBreakFrom: comment stop to: next start) or: [
			aNode periods noneSatisfy: [ :each | each between: previous stop and: comment start ] ] ])
		ifTrue: [ previous ]
		ifFalse: [ next ]
]

{ #category : 'private' }
RBCommentPlacer >> isInside: aNode [
	^ comment start > ((aNode isMessage and: [ aNode repeatsReceiver ]) ifTrue: [ aNode selectorNode ] ifFalse: [ aNode ]) start
]

{ #category : 'private' }
RBCommentPlacer >> isInHeadOf: aNode [
	(aNode isMethod and: [ aNode isDoIt ]) ifTrue: [ ^ false ].
	^ aNode body stop = 0 or: [ comment start < aNode body start ]
]

{ #category : 'private' }
RBCommentPlacer >> hasLineBreakFrom: first to: last [
	^ (first to: last) anySatisfy: [ :each | (source at: each ifAbsent: [ $. ]) isLineEnding ]
]

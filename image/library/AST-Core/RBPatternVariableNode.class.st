"
A variable of a pattern. Alone it stands for a variable. The marks after its backquote widen that: @ to any node, or to a list of them; . to a statement; # to a literal. A second backquote makes the search go on inside what was matched.
"
Class {
	#name : 'RBPatternVariableNode',
	#superclass : 'RBVariableNode',
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'testing' }
RBPatternVariableNode >> isPatternNode [
	^ true
]

{ #category : 'testing' }
RBPatternVariableNode >> recurseInto [
	^ name second == $`
]

{ #category : 'testing' }
RBPatternVariableNode >> isAnything [
	^ name includes: $@
]

{ #category : 'testing' }
RBPatternVariableNode >> isStatement [
	^ name includes: $.
]

{ #category : 'testing' }
RBPatternVariableNode >> isLiteralNode [
	^ name includes: $#
]

{ #category : 'testing' }
RBPatternVariableNode >> isList [
	(self isAnything and: [ parent notNil ]) ifFalse: [ ^ false ].
	(parent isMessage or: [ parent isMethod or: [ parent isPragma ] ])
		ifTrue: [ ^ parent isPatternNode and: [ parent hasListSelector and: [ parent arguments first == self ] ] ].
	^ self isStatement or: [ self isDefinition ]
]

{ #category : 'matching' }
RBPatternVariableNode >> match: aNode inContext: bindings [
	^ (self accepts: aNode) and: [ (bindings at: self ifAbsentPut: [ aNode ]) = aNode ]
]

{ #category : 'matching' }
RBPatternVariableNode >> matchAll: nodes inContext: bindings [
	^ (nodes allSatisfy: [ :each | self accepts: each ]) and: [ (bindings at: self ifAbsentPut: [ nodes ]) = nodes ]
]

{ #category : 'matching' }
RBPatternVariableNode >> copyInContext: bindings [
	^ (bindings
		at: self
		ifAbsent: [ ^ self error: name , ' is not in the pattern that was matched' ])
		collect: [ :each | each copy parent: nil ]
]

{ #category : 'visiting' }
RBPatternVariableNode >> acceptVisitor: aVisitor [
	^ aVisitor visitVariableNode: self
]

{ #category : 'private' }
RBPatternVariableNode >> accepts: aNode [
	self isLiteralNode ifTrue: [ ^ aNode isLiteralNode ].
	self isStatement ifTrue: [ ^ aNode parent notNil and: [ aNode parent isSequence or: [ aNode parent isDynamicArray ] ] ].
	^ self isAnything ifTrue: [ aNode isValue ] ifFalse: [ aNode isVariable ]
]

Extension { #name : 'CompiledMethod' }

{ #category : '*AST-Core' }
CompiledMethod >> parseTree [
	"A new tree, which the sender may change. #ast answers one that is shared."
	| parser |
	parser := RBParser on: self sourceCode.
	syntax == #som ifTrue: [ parser dialect: #som ].
	^ (self isDoIt ifTrue: [ parser parseDoIt ] ifFalse: [ parser parseMethod ]) methodClass: self methodClass
]

{ #category : '*AST-Core' }
CompiledMethod >> comments [
	^ self ast allComments collect: [ :each | each contents ]
]

{ #category : '*AST-Core' }
CompiledMethod >> firstComment [
	^ self comments at: 1 ifAbsent: [ '' ]
]

{ #category : '*AST-Core' }
CompiledMethod >> assignmentNodes [
	^ self ast assignmentNodes
]

{ #category : '*AST-Core' }
CompiledMethod >> blockNodes [
	^ self ast blockNodes
]

{ #category : '*AST-Core' }
CompiledMethod >> sendNodes [
	^ self ast sendNodes
]

{ #category : '*AST-Core' }
CompiledMethod >> variableNodes [
	^ self ast variableNodes
]

{ #category : '*AST-Core' }
CompiledMethod >> variableReadNodes [
	^ self ast variableReadNodes
]

{ #category : '*AST-Core' }
CompiledMethod >> variableWriteNodes [
	^ self ast variableWriteNodes
]

{ #category : '*AST-Core' }
CompiledMethod >> instanceVariableReadNodes [
	^ self ast instanceVariableReadNodes
]

{ #category : '*AST-Core' }
CompiledMethod >> instanceVariableWriteNodes [
	^ self ast instanceVariableWriteNodes
]

{ #category : '*AST-Core' }
CompiledMethod >> hasTemporaries [
	"Those of my blocks do not count."
	^ self ast temporaries notEmpty
]

{ #category : '*AST-Core' }
CompiledMethod >> equivalentTo: aMethod [
	"Whether we have the same code, layout and comments aside. Sends to super in different classes are not the same."
	^ self ast = aMethod ast and: [
		self methodClass == aMethod methodClass or: [ self sendNodes noneSatisfy: [ :each | each isSuperSend ] ] ]
]

{ #category : '*AST-Core' }
CompiledMethod >> isQuick [
	"Whether all that I do is answer self, a literal or an instance variable, given no argument."
	| statements |
	(self numArgs > 0 or: [ self isPrimitive or: [ self hasTemporaries ] ]) ifTrue: [ ^ false ].
	statements := self ast statements ifEmpty: [ ^ true ].
	^ statements first isReturn and: [
		| answer |
		answer := statements first value.
		answer isLiteralNode or: [ answer isVariable and: [ answer isSelfVariable or: [ answer isInstanceVariable ] ] ] ]
]

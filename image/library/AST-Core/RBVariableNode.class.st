"
A name: a use of a variable, or its declaration. What it means is looked up at each question, in the nodes around me and then in the class of my method.
"
Class {
	#name : 'RBVariableNode',
	#superclass : 'RBValueNode',
	#instVars : [
		'name',
		'start'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBVariableNode class >> named: aName [
	^ self named: aName start: 0
]

{ #category : 'instance creation' }
RBVariableNode class >> named: aName start: position [
	^ self new named: aName start: position
]

{ #category : 'instance creation' }
RBVariableNode class >> identifierNamed: aName at: position [
	^ self named: aName start: position
]

{ #category : 'instance creation' }
RBVariableNode class >> selfNode [
	^ self named: #self
]

{ #category : 'instance creation' }
RBVariableNode class >> superNode [
	^ self named: #super
]

{ #category : 'instance creation' }
RBVariableNode class >> thisContextNode [
	^ self named: #thisContext
]

{ #category : 'instance creation' }
RBVariableNode class >> thisProcessNode [
	^ self named: #thisProcess
]

{ #category : 'accessing' }
RBVariableNode >> named: aName start: position [
	self name: aName.
	start := position
]

{ #category : 'accessing' }
RBVariableNode >> name [
	^ name
]

{ #category : 'accessing' }
RBVariableNode >> name: aName [
	name := aName asSymbol
]

{ #category : 'accessing' }
RBVariableNode >> start: position [
	start := position
]

{ #category : 'accessing' }
RBVariableNode >> variable [
	"An RBLocalVariable, a slot or a binding; nil for a pseudo-variable and for an undeclared name."
	(self whoDefines: name) ifNotNil: [ :owner |
		^ RBLocalVariable declaredBy: (owner definitions detect: [ :each | each name == name ]) ].
	^ self isInstanceVariable ifTrue: [ self methodClass slotNamed: name ] ifFalse: [ self sharedBinding ]
]

{ #category : 'accessing' }
RBVariableNode >> binding [
	^ self variable
]

{ #category : 'positions' }
RBVariableNode >> startWithoutParentheses [
	^ start
]

{ #category : 'positions' }
RBVariableNode >> stopWithoutParentheses [
	^ start + name size - 1
]

{ #category : 'positions' }
RBVariableNode >> startForReplacement [
	"Where the blanks before me start."
	^ ((self source first: start - 1) findLast: [ :each | each isSeparator not ]) + 1
]

{ #category : 'structure' }
RBVariableNode >> label [
	^ name
]

{ #category : 'structure' }
RBVariableNode >> acceptVisitor: aVisitor [
	self isSelfVariable ifTrue: [ ^ aVisitor visitSelfNode: self ].
	self isSuperVariable ifTrue: [ ^ aVisitor visitSuperNode: self ].
	self isThisContextVariable ifTrue: [ ^ aVisitor visitThisContextNode: self ].
	self isArgumentVariable ifTrue: [ ^ aVisitor visitArgumentVariableNode: self ].
	self isTempVariable ifTrue: [ ^ aVisitor visitTemporaryVariableNode: self ].
	self isInstanceVariable ifTrue: [ ^ aVisitor visitInstanceVariableNode: self ].
	self isClassVariable ifTrue: [ ^ aVisitor visitClassVariableNode: self ].
	^ self isGlobalVariable ifTrue: [ aVisitor visitGlobalVariableNode: self ] ifFalse: [ aVisitor visitVariableNode: self ]
]

{ #category : 'comparing' }
RBVariableNode >> equalTo: aNode withMapping: names [
	^ self class == aNode class and: [ (names at: name ifAbsentPut: [ aNode name ]) = aNode name ]
]

{ #category : 'testing' }
RBVariableNode >> isVariable [
	^ true
]

{ #category : 'testing' }
RBVariableNode >> isImmediateNode [
	^ true
]

{ #category : 'testing' }
RBVariableNode >> isDefinition [
	^ parent notNil and: [ parent definitions identityIncludes: self ]
]

{ #category : 'testing' }
RBVariableNode >> isWrite [
	^ parent notNil and: [ parent isAssignment and: [ parent variable == self ] ]
]

{ #category : 'testing' }
RBVariableNode >> isRead [
	^ (self isWrite or: [ self isDefinition ]) not
]

{ #category : 'testing' }
RBVariableNode >> isSelfVariable [
	^ name == #self
]

{ #category : 'testing' }
RBVariableNode >> isSuperVariable [
	^ name == #super
]

{ #category : 'testing' }
RBVariableNode >> isSelfOrSuperVariable [
	^ self isSelfVariable or: [ self isSuperVariable ]
]

{ #category : 'testing' }
RBVariableNode >> isThisContextVariable [
	^ name == #thisContext
]

{ #category : 'testing' }
RBVariableNode >> isPseudoVariable [
	^ #( #self #super #thisContext #thisProcess ) includes: name
]

{ #category : 'testing' }
RBVariableNode >> isLocalVariable [
	^ (self whoDefines: name) notNil
]

{ #category : 'testing' }
RBVariableNode >> isArgumentVariable [
	^ (self whoDefines: name) ifNil: [ false ] ifNotNil: [ :owner | owner isSequence not and: [ owner hasArgumentNamed: name ] ]
]

{ #category : 'testing' }
RBVariableNode >> isTempVariable [
	^ self isLocalVariable and: [ self isArgumentVariable not ]
]

{ #category : 'testing' }
RBVariableNode >> isDefinedByBlock [
	^ (self whoDefines: name) ifNil: [ false ] ifNotNil: [ :owner | owner methodOrBlockNode isBlock ]
]

{ #category : 'testing' }
RBVariableNode >> isInstanceVariable [
	^ self isLocalVariable not and: [ self methodClass allInstVarNames includes: name ]
]

{ #category : 'testing' }
RBVariableNode >> isLiteralVariable [
	^ (self isLocalVariable or: [ self isInstanceVariable ]) not and: [ self sharedBinding notNil ]
]

{ #category : 'testing' }
RBVariableNode >> isGlobalVariable [
	^ self isLiteralVariable and: [ self sharedBinding == (Smalltalk globals bindingOf: name) ]
]

{ #category : 'testing' }
RBVariableNode >> isClassVariable [
	^ self isLiteralVariable and: [ self isGlobalVariable not ]
]

{ #category : 'testing' }
RBVariableNode >> isUndeclaredVariable [
	^ self isPseudoVariable not and: [ self variable isNil ]
]

{ #category : 'evaluating' }
RBVariableNode >> evaluateForContext: aContext [
	^ self isThisContextVariable ifTrue: [ aContext ] ifFalse: [ super evaluateForContext: aContext ]
]

{ #category : 'private' }
RBVariableNode >> methodClass [
	^ (self methodNode ifNotNil: [ :method | method methodClass ]) ifNil: [ UndefinedObject ]
]

{ #category : 'private' }
RBVariableNode >> sharedBinding [
	^ self methodClass bindingOf: name
]

"
An argument or temporary in a syntax tree, known by the node that declares it.
"
Class {
	#name : 'RBLocalVariable',
	#superclass : 'Object',
	#instVars : [
		'definingNode'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBLocalVariable class >> declaredBy: aNode [
	^ self new setDefiningNode: aNode
]

{ #category : 'initialization' }
RBLocalVariable >> setDefiningNode: aNode [
	definingNode := aNode
]

{ #category : 'accessing' }
RBLocalVariable >> definingNode [
	^ definingNode
]

{ #category : 'accessing' }
RBLocalVariable >> name [
	^ definingNode name
]

{ #category : 'accessing' }
RBLocalVariable >> astNodes [
	"The nodes that read or write me."
	^ definingNode parent methodOrBlockNode variableNodes select: [ :each |
		each name == self name and: [ each isDefinition not and: [ each variable = self ] ] ]
]

{ #category : 'testing' }
RBLocalVariable >> isLocalVariable [
	^ true
]

{ #category : 'testing' }
RBLocalVariable >> isArgumentVariable [
	^ definingNode isArgumentVariable
]

{ #category : 'testing' }
RBLocalVariable >> isTempVariable [
	^ definingNode isTempVariable
]

{ #category : 'testing' }
RBLocalVariable >> isUsed [
	^ self astNodes notEmpty
]

{ #category : 'testing' }
RBLocalVariable >> isShadowing [
	"Whether my name means something else outside my declaration."
	| outside |
	outside := RBVariableNode named: self name.
	outside parent: ((definingNode whoDefines: self name) parent ifNil: [
		RBMethodNode new methodClass: definingNode methodNode methodClass ]).
	^ outside isUndeclaredVariable not
]

{ #category : 'comparing' }
RBLocalVariable >> = other [
	^ self class == other class and: [ definingNode == other definingNode ]
]

{ #category : 'comparing' }
RBLocalVariable >> hash [
	^ definingNode identityHash
]

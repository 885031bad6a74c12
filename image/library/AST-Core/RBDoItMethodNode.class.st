"
The root of statements that have no message pattern.
"
Class {
	#name : 'RBDoItMethodNode',
	#superclass : 'RBMethodNode',
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'initialization' }
RBDoItMethodNode >> initialize [
	super initialize.
	selector := #DoIt
]

{ #category : 'positions' }
RBDoItMethodNode >> start [
	^ body start
]

{ #category : 'testing' }
RBDoItMethodNode >> isDoIt [
	^ true
]

{ #category : 'source' }
RBDoItMethodNode >> parse: aString [
	^ (RBParser parseFaultyExpression: aString) methodNode
]

{ #category : 'compiling' }
RBDoItMethodNode >> generateMethod [
	^ (RBMethodNode selector: selector body: body copy) methodClass: methodClass; addReturn; generateMethod
]

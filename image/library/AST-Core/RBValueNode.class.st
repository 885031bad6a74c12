"
An expression. Its position includes the parentheses around it.
"
Class {
	#name : 'RBValueNode',
	#superclass : 'RBProgramNode',
	#instVars : [
		'parentheses'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'parentheses' }
RBValueNode >> parentheses [
	"An Interval for each pair, the innermost first."
	^ parentheses ifNil: [ #(  ) ]
]

{ #category : 'parentheses' }
RBValueNode >> addParenthesis: anInterval [
	parentheses := self parentheses copyWith: anInterval
]

{ #category : 'parentheses' }
RBValueNode >> hasParentheses [
	^ self parentheses notEmpty
]

{ #category : 'parentheses' }
RBValueNode >> needsParenthesis [
	| limit |
	(parent notNil and: [ parent isMessage ]) ifFalse: [ ^ false ].
	limit := parent receiver == self ifTrue: [ parent precedence min: 2 ] ifFalse: [ parent precedence - 1 ].
	^ self precedence > limit
]

{ #category : 'positions' }
RBValueNode >> start [
	^ self hasParentheses ifTrue: [ parentheses last first ] ifFalse: [ self startWithoutParentheses ]
]

{ #category : 'positions' }
RBValueNode >> stop [
	^ self hasParentheses ifTrue: [ parentheses last last ] ifFalse: [ self stopWithoutParentheses ]
]

{ #category : 'positions' }
RBValueNode >> startWithoutParentheses [
	^ self subclassResponsibility
]

{ #category : 'positions' }
RBValueNode >> stopWithoutParentheses [
	^ self subclassResponsibility
]

{ #category : 'positions' }
RBValueNode >> containedBy: anInterval [
	^ anInterval start <= self startWithoutParentheses and: [ self stopWithoutParentheses <= anInterval stop ]
]

{ #category : 'testing' }
RBValueNode >> isValue [
	^ true
]

{ #category : 'printing' }
RBValueNode >> precedence [
	^ 0
]

{ #category : 'evaluating' }
RBValueNode >> evaluate [
	^ self evaluateForReceiver: nil
]

{ #category : 'evaluating' }
RBValueNode >> evaluateForReceiver: anObject [
	^ OpalCompiler new receiver: anObject; evaluate: self formattedCode
]

{ #category : 'evaluating' }
RBValueNode >> evaluateForContext: aContext [
	"I see the values of the context's variables. An assignment to a temporary does not reach the context."
	^ OpalCompiler new
		receiver: aContext receiver;
		bindings: (aContext tempNames collect: [ :each | each -> (aContext tempNamed: each) ]);
		evaluate: self formattedCode
]

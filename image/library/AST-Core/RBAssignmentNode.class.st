"
variable := value. assignment is the position of the operator.
"
Class {
	#name : 'RBAssignmentNode',
	#superclass : 'RBValueNode',
	#instVars : [
		'variable',
		'assignment',
		'value'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBAssignmentNode class >> variable: aVariableNode value: aNode [
	^ self variable: aVariableNode value: aNode position: nil
]

{ #category : 'instance creation' }
RBAssignmentNode class >> variable: aVariableNode value: aNode position: position [
	^ self new variable: aVariableNode; value: aNode; assignment: position; yourself
]

{ #category : 'accessing' }
RBAssignmentNode >> variable [
	^ variable
]

{ #category : 'accessing' }
RBAssignmentNode >> value [
	^ value
]

{ #category : 'accessing' }
RBAssignmentNode >> assignment [
	^ assignment
]

{ #category : 'accessing' }
RBAssignmentNode >> variable: aNode [
	variable := self adopt: aNode
]

{ #category : 'accessing' }
RBAssignmentNode >> value: aNode [
	value := self adopt: aNode
]

{ #category : 'accessing' }
RBAssignmentNode >> assignment: position [
	assignment := position
]

{ #category : 'accessing' }
RBAssignmentNode >> assignmentPosition [
	^ assignment
]

{ #category : 'accessing' }
RBAssignmentNode >> assignmentOperator [
	^ ':='
]

{ #category : 'positions' }
RBAssignmentNode >> startWithoutParentheses [
	^ variable start
]

{ #category : 'positions' }
RBAssignmentNode >> stopWithoutParentheses [
	^ value stop
]

{ #category : 'structure' }
RBAssignmentNode >> childLists [
	^ { { value }. { variable } }
]

{ #category : 'structure' }
RBAssignmentNode >> childLists: lists [
	self value: lists first first; variable: lists second first
]

{ #category : 'structure' }
RBAssignmentNode >> acceptVisitor: aVisitor [
	^ aVisitor visitAssignmentNode: self
]

{ #category : 'structure' }
RBAssignmentNode >> precedence [
	^ 5
]

{ #category : 'testing' }
RBAssignmentNode >> isAssignment [
	^ true
]

{ #category : 'testing' }
RBAssignmentNode >> isUsingAsReturnValue: aChild [
	^ aChild == value
]

"
The operator :=.
"
Class {
	#name : 'RBAssignmentToken',
	#superclass : 'RBToken',
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'accessing' }
RBAssignmentToken >> value [
	^ ':='
]

{ #category : 'testing' }
RBAssignmentToken >> isAssignment [
	^ true
]

"
^ value
"
Class {
	#name : 'RBReturnNode',
	#superclass : 'RBProgramNode',
	#instVars : [
		'value',
		'start'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBReturnNode class >> value: aNode [
	^ self start: nil value: aNode
]

{ #category : 'instance creation' }
RBReturnNode class >> start: position value: aNode [
	^ self new start: position; value: aNode; yourself
]

{ #category : 'instance creation' }
RBReturnNode class >> return: position value: aNode [
	^ self start: position value: aNode
]

{ #category : 'accessing' }
RBReturnNode >> value [
	^ value
]

{ #category : 'accessing' }
RBReturnNode >> value: aNode [
	value := self adopt: aNode
]

{ #category : 'positions' }
RBReturnNode >> start [
	^ start ifNil: [ value start ]
]

{ #category : 'positions' }
RBReturnNode >> start: position [
	start := position
]

{ #category : 'positions' }
RBReturnNode >> return [
	^ self start
]

{ #category : 'positions' }
RBReturnNode >> stop [
	^ value stop
]

{ #category : 'structure' }
RBReturnNode >> childLists [
	^ { { value } }
]

{ #category : 'structure' }
RBReturnNode >> childLists: lists [
	self value: lists first first
]

{ #category : 'structure' }
RBReturnNode >> acceptVisitor: aVisitor [
	^ aVisitor visitReturnNode: self
]

{ #category : 'testing' }
RBReturnNode >> isReturn [
	^ true
]

{ #category : 'testing' }
RBReturnNode >> lastIsReturn [
	^ true
]

{ #category : 'converting' }
RBReturnNode >> asReturn [
	^ self
]

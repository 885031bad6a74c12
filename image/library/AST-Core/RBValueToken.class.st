"
A token whose text varies.
"
Class {
	#name : 'RBValueToken',
	#superclass : 'RBToken',
	#instVars : [
		'value'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBValueToken class >> value: anObject start: position [
	^ (self start: position) value: anObject
]

{ #category : 'accessing' }
RBValueToken >> value [
	^ value
]

{ #category : 'accessing' }
RBValueToken >> value: anObject [
	value := anObject
]

"
A slot with a default value: a literal, or a block that makes one for each instance and may take that instance.
"
Class {
	#name : 'AbstractInitializedSlot',
	#superclass : 'InstanceVariableSlot',
	#instVars : [
		'default'
	],
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}

{ #category : 'accessing' }
AbstractInitializedSlot >> default [
	^ default
]

{ #category : 'accessing' }
AbstractInitializedSlot >> default: literalOrBlock [
	(literalOrBlock isBlock or: [ literalOrBlock isLiteral ]) ifFalse: [
		^ self error: 'The default of a slot must be a literal or a block' ].
	default := literalOrBlock
]

{ #category : 'accessing' }
AbstractInitializedSlot >> defaultFor: anObject [
	^ default isBlock ifTrue: [ default cull: anObject ] ifFalse: [ default ]
]

{ #category : 'printing' }
AbstractInitializedSlot >> printOn: aStream [
	super printOn: aStream.
	aStream nextPutAll: ' default: '; print: default
]

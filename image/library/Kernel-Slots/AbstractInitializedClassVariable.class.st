"
A class variable with a default value: a literal, or a block that may take the class.
"
Class {
	#name : 'AbstractInitializedClassVariable',
	#superclass : 'ClassVariable',
	#instVars : [
		'default'
	],
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}

{ #category : 'accessing' }
AbstractInitializedClassVariable >> default: literalOrBlock [
	default := literalOrBlock
]

{ #category : 'accessing' }
AbstractInitializedClassVariable >> defaultValue [
	^ default isBlock ifTrue: [ default cull: owningClass ] ifFalse: [ default ]
]

{ #category : 'printing' }
AbstractInitializedClassVariable >> printOn: aStream [
	super printOn: aStream.
	aStream nextPutAll: ' default: '; print: default
]

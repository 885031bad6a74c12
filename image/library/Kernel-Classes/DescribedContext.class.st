"
An activation that a program has described, for code that only looks at one. It never runs.
"
Class {
	#name : 'DescribedContext',
	#superclass : 'EndedContext',
	#instVars : [ 'sender', 'arguments' ],
	#package : 'Kernel-Classes'
}

{ #category : 'accessing' }
DescribedContext >> sender [
	^ sender
]

{ #category : 'accessing' }
DescribedContext >> arguments [
	^ arguments copy
]

{ #category : 'initialization' }
DescribedContext >> setSender: aContext arguments: anArray [
	sender := aContext.
	arguments := anArray asArray copy
]

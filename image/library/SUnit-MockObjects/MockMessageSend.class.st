"
A message that a MockObject expects, and the block that answers it.
"
Class {
	#name : 'MockMessageSend',
	#superclass : 'Object',
	#instVars : [ 'selector', 'arguments', 'behavior' ],
	#category : 'SUnit-MockObjects',
	#package : 'SUnit-MockObjects'
}

{ #category : 'instance creation' }
MockMessageSend class >> on: aSymbol with: anArray do: aBlock [
	^ self new on: aSymbol with: anArray do: aBlock
]

{ #category : 'accessing' }
MockMessageSend class >> wildcard [
	^ #'any argument'
]

{ #category : 'initialization' }
MockMessageSend >> on: aSymbol with: anArray do: aBlock [
	selector := aSymbol.
	arguments := anArray.
	behavior := aBlock
]

{ #category : 'accessing' }
MockMessageSend >> selector [
	^ selector
]

{ #category : 'testing' }
MockMessageSend >> matches: aMessage [
	"Without expected arguments, any will do."
	selector == aMessage selector ifFalse: [ ^ false ].
	arguments withIndexDo: [ :each :index |
		(each == self class wildcard or: [ each = (aMessage arguments at: index) ]) ifFalse: [ ^ false ] ].
	^ true
]

{ #category : 'evaluating' }
MockMessageSend >> valueWithPossibleArgs: anArray [
	^ behavior valueWithPossibleArgs: anArray
]

{ #category : 'printing' }
MockMessageSend >> printOn: aStream [
	aStream nextPutAll: selector.
	arguments do: [ :each | aStream space; print: each ]
]

"
A block tried to return from a method that had already returned, or that runs in another process or coroutine. Resuming me ends the block with that value.
"
Class {
	#name : 'BlockCannotReturn',
	#superclass : 'Error',
	#instVars : [ 'result' ],
	#package : 'Kernel-Exceptions'
}

{ #category : 'accessing' }
BlockCannotReturn >> result [
	^ result
]

{ #category : 'accessing' }
BlockCannotReturn >> result: anObject [
	result := anObject
]

{ #category : 'accessing' }
BlockCannotReturn >> messageText [
	^ messageText ifNil: [ 'The method that this block returns from is no longer running' ]
]

{ #category : 'handling' }
BlockCannotReturn >> isResumable [
	^ true
]

"
A fixed number of unsigned 32-bit integers.
"
Class {
	#name : 'WordArray',
	#superclass : 'ArrayedCollection',
	#type : 'words',
	#category : 'Collections-Native',
	#package : 'Collections-Native'
}

{ #category : 'accessing' }
WordArray >> atAllPut: anInteger [
	<primitive: 145>
	super atAllPut: anInteger
]

{ #category : 'accessing' }
WordArray >> byteSize [
	^ self size * 4
]

{ #category : 'accessing' }
WordArray >> replaceFrom: start to: stop with: source startingAt: sourceStart [
	source class == self class
		ifTrue: [ super replaceFrom: start to: stop with: source startingAt: sourceStart ]
		ifFalse: [ self convertFrom: start to: stop with: source startingAt: sourceStart ]
]

{ #category : 'converting' }
WordArray >> asWordArray [
	^ self
]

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

{ #category : 'converting' }
WordArray >> asWordArray [
	^ self
]

"
A last-in, first-out collection. It enumerates from the top down.
"
Class {
	#name : 'Stack',
	#superclass : 'LinkedList',
	#category : 'Collections-Linked',
	#package : 'Collections-Linked'
}

{ #category : 'accessing' }
Stack >> push: anObject [
	self chain: (ValueLink value: anObject) after: nil.
	^ anObject
]

{ #category : 'accessing' }
Stack >> pop [
	^ self removeFirst
]

{ #category : 'accessing' }
Stack >> top [
	^ self first
]

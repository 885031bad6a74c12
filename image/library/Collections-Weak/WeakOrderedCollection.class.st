"
An OrderedCollection that does not keep its elements alive. One that dies leaves nil in its place.
"
Class {
	#name : 'WeakOrderedCollection',
	#superclass : 'OrderedCollection',
	#category : 'Collections-Weak',
	#package : 'Collections-Weak'
}

{ #category : 'private' }
WeakOrderedCollection class >> arrayType [
	^ WeakArray
]

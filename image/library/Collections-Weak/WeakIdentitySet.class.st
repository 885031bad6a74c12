"
A WeakSet that tells its elements apart by ==.
"
Class {
	#name : 'WeakIdentitySet',
	#superclass : 'WeakSet',
	#category : 'Collections-Weak',
	#package : 'Collections-Weak'
}

{ #category : 'private' }
WeakIdentitySet >> hashOf: anObject [
	^ anObject identityHash hashMultiply
]

{ #category : 'private' }
WeakIdentitySet >> is: element sameAs: anObject [
	^ element == anObject
]

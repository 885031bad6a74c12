"
A Set that tells its elements apart by ==.
"
Class {
	#name : 'IdentitySet',
	#superclass : 'Set',
	#category : 'Collections-Unordered',
	#package : 'Collections-Unordered'
}

{ #category : 'converting' }
IdentitySet >> asIdentitySet [
	^ self
]

{ #category : 'converting' }
IdentitySet >> asSet [
	^ Set withAll: self
]

{ #category : 'private' }
IdentitySet >> hashOf: anObject [
	^ anObject identityHash hashMultiply
]

{ #category : 'private' }
IdentitySet >> is: element sameAs: anObject [
	^ element == anObject
]

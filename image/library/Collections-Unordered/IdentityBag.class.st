"
A Bag that tells its elements apart by ==.
"
Class {
	#name : 'IdentityBag',
	#superclass : 'Bag',
	#category : 'Collections-Unordered',
	#package : 'Collections-Unordered'
}

{ #category : 'private' }
IdentityBag class >> contentsClass [
	^ IdentityDictionary
]

{ #category : 'converting' }
IdentityBag >> asSet [
	^ contents keys asIdentitySet
]

"
A Dictionary that tells its keys apart by ==.
"
Class {
	#name : 'IdentityDictionary',
	#superclass : 'Dictionary',
	#category : 'Collections-Unordered',
	#package : 'Collections-Unordered'
}

{ #category : 'accessing' }
IdentityDictionary >> keyAtValue: anObject ifAbsent: aBlock [
	^ self keyAtIdentityValue: anObject ifAbsent: aBlock
]

{ #category : 'private' }
IdentityDictionary >> hashOf: key [
	^ key identityHash hashMultiply
]

{ #category : 'private' }
IdentityDictionary >> is: storedKey sameAs: key [
	^ storedKey == key
]

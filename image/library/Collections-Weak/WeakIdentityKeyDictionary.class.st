"
A WeakKeyDictionary that tells its keys apart by ==.
"
Class {
	#name : 'WeakIdentityKeyDictionary',
	#superclass : 'WeakKeyDictionary',
	#category : 'Collections-Weak',
	#package : 'Collections-Weak'
}

{ #category : 'private' }
WeakIdentityKeyDictionary >> hashOf: key [
	^ key identityHash hashMultiply
]

{ #category : 'private' }
WeakIdentityKeyDictionary >> is: storedKey sameAs: key [
	^ storedKey == key
]

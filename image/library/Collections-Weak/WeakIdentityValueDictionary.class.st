"
A WeakValueDictionary that tells its keys apart by ==.
"
Class {
	#name : 'WeakIdentityValueDictionary',
	#superclass : 'WeakValueDictionary',
	#category : 'Collections-Weak',
	#package : 'Collections-Weak'
}

{ #category : 'private' }
WeakIdentityValueDictionary >> hashOf: key [
	^ key identityHash hashMultiply
]

{ #category : 'private' }
WeakIdentityValueDictionary >> is: storedKey sameAs: key [
	^ storedKey == key
]

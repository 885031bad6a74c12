"
An OrderedDictionary that tells its keys apart by ==.
"
Class {
	#name : 'OrderedIdentityDictionary',
	#superclass : 'OrderedDictionary',
	#category : 'Collections-Ordered',
	#package : 'Collections-Ordered'
}

{ #category : 'accessing' }
OrderedIdentityDictionary >> keyAtValue: anObject ifAbsent: aBlock [
	^ self keyAtIdentityValue: anObject ifAbsent: aBlock
]

{ #category : 'for subclasses' }
OrderedIdentityDictionary >> dictionaryClass [
	^ IdentityDictionary
]

{ #category : 'private' }
OrderedIdentityDictionary >> hashOf: key [
	^ key identityHash hashMultiply
]

{ #category : 'private' }
OrderedIdentityDictionary >> is: storedKey sameAs: key [
	^ storedKey == key
]

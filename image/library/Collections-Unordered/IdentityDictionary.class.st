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
IdentityDictionary >> slotFor: key [
	^ self hookedSlotFor: key
]

{ #category : 'private' }
IdentityDictionary >> hashOf: key [
	^ key class == SmallInteger ifTrue: [ key ] ifFalse: [ key identityHash ]
]

{ #category : 'private' }
IdentityDictionary >> is: storedKey sameAs: key [
	^ storedKey == key
]

"
A Dictionary that does not keep its values alive.
"
Class {
	#name : 'WeakValueDictionary',
	#superclass : 'WeakDictionary',
	#category : 'Collections-Weak',
	#package : 'Collections-Weak'
}

{ #category : 'private' }
WeakValueDictionary >> entryWithKey: key value: anObject [
	^ WeakValueAssociation key: key value: anObject
]

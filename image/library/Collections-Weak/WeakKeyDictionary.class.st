"
A Dictionary that does not keep its keys alive. Nor does a value that refers to its own key.
"
Class {
	#name : 'WeakKeyDictionary',
	#superclass : 'WeakDictionary',
	#category : 'Collections-Weak',
	#package : 'Collections-Weak'
}

{ #category : 'private' }
WeakKeyDictionary >> entryWithKey: key value: anObject [
	^ WeakKeyAssociation key: key value: anObject
]

"
A Dictionary that does not keep its keys alive. Values are held strongly, so a value that refers to its own key keeps the entry for ever.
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

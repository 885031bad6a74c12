"
What the variable dictionary of an OrderedDictionary reads as. I share its table, and bypass what its class overrides.
"
Class {
	#name : 'DictionaryView',
	#superclass : 'Dictionary',
	#instVars : [ 'owner' ],
	#category : 'Collections-Ordered',
	#package : 'Collections-Ordered'
}

{ #category : 'instance creation' }
DictionaryView class >> on: aDictionary [
	^ self basicNew setOwner: aDictionary
]

{ #category : 'accessing' }
DictionaryView >> species [
	^ owner dictionaryClass
]

{ #category : 'copying' }
DictionaryView >> shallowCopy [
	^ owner dictionary
]

{ #category : 'private' }
DictionaryView >> setOwner: aDictionary [
	owner := aDictionary.
	self follow
]

{ #category : 'private' }
DictionaryView >> follow [
	1 to: HashedCollection instSize do: [ :index | self instVarAt: index put: (owner instVarAt: index) ]
]

{ #category : 'private' }
DictionaryView >> hashOf: key [
	^ owner hashOf: key
]

{ #category : 'private' }
DictionaryView >> is: storedKey sameAs: key [
	^ owner is: storedKey sameAs: key
]

{ #category : 'private' }
DictionaryView >> slotFor: key hash: hash [
	self follow.
	^ super slotFor: key hash: hash
]

{ #category : 'private' }
DictionaryView >> addEntry: entry hash: hash [
	owner addEntry: entry hash: hash.
	self follow
]

{ #category : 'private' }
DictionaryView >> vacate: slot hash: hash [
	owner vacate: slot hash: hash.
	self follow
]

{ #category : 'private' }
DictionaryView >> useEmptyTable: cellCount [
	owner useEmptyTable: cellCount.
	self follow
]

{ #category : 'private' }
DictionaryView >> rebuildWithSize: cellCount [
	owner rebuildWithSize: cellCount.
	self follow
]

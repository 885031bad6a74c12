"
What the variable orderedKeys of an OrderedDictionary reads as: its keys by their ranks. To reorder them, assign to the variable.
"
Class {
	#name : 'OrderedKeys',
	#superclass : 'SequenceableCollection',
	#instVars : [ 'owner' ],
	#category : 'Collections-Ordered',
	#package : 'Collections-Ordered'
}

{ #category : 'instance creation' }
OrderedKeys class >> of: aDictionary [
	^ self basicNew setOwner: aDictionary
]

{ #category : 'accessing' }
OrderedKeys >> size [
	^ owner entryCount
]

{ #category : 'accessing' }
OrderedKeys >> at: index [
	^ (owner entryAtIndex: index) key
]

{ #category : 'accessing' }
OrderedKeys >> at: index put: key [
	^ self error: 'orderedKeys cannot be changed in place: assign to it'
]

{ #category : 'accessing' }
OrderedKeys >> species [
	^ Array
]

{ #category : 'copying' }
OrderedKeys >> shallowCopy [
	^ self asArray
]

{ #category : 'private' }
OrderedKeys >> setOwner: aDictionary [
	owner := aDictionary
]

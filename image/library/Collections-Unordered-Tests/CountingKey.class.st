"
A key that counts how often it is compared or hashed, in a counter that it shares with its fellows.
"
Class {
	#name : 'CountingKey',
	#superclass : 'Object',
	#instVars : [
		'key',
		'tally'
	],
	#category : 'Collections-Unordered-Tests',
	#package : 'Collections-Unordered-Tests'
}

{ #category : 'instance creation' }
CountingKey class >> key: anObject tally: anAssociation [
	^ self new setKey: anObject tally: anAssociation
]

{ #category : 'accessing' }
CountingKey >> key [
	^ key
]

{ #category : 'comparing' }
CountingKey >> = other [
	tally value: tally value + 1.
	^ key = other key
]

{ #category : 'comparing' }
CountingKey >> hash [
	tally value: tally value + 1.
	^ key hash
]

{ #category : 'private' }
CountingKey >> setKey: anObject tally: anAssociation [
	key := anObject.
	tally := anAssociation
]

"
An object that compares and hashes as its key does.
"
Class {
	#name : 'LookupKey',
	#superclass : 'Magnitude',
	#instVars : [
		'key'
	],
	#category : 'Collections-Support',
	#package : 'Collections-Support'
}

{ #category : 'instance creation' }
LookupKey class >> key: anObject [
	^ self basicNew key: anObject
]

{ #category : 'accessing' }
LookupKey >> key [
	^ key
]

{ #category : 'accessing' }
LookupKey >> key: anObject [
	key := anObject
]

{ #category : 'comparing' }
LookupKey >> < other [
	^ self key < other key
]

{ #category : 'comparing' }
LookupKey >> = other [
	^ self species == other species and: [ self key = other key ]
]

{ #category : 'comparing' }
LookupKey >> hash [
	^ self key hash
]

{ #category : 'printing' }
LookupKey >> printOn: aStream [
	self key printOn: aStream
]

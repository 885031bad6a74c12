"
A Link that holds any object.
"
Class {
	#name : 'ValueLink',
	#superclass : 'Link',
	#instVars : [
		'value'
	],
	#category : 'Collections-Linked',
	#package : 'Collections-Linked'
}

{ #category : 'instance creation' }
ValueLink class >> value: anObject [
	^ self new value: anObject; yourself
]

{ #category : 'accessing' }
ValueLink >> value [
	^ value
]

{ #category : 'accessing' }
ValueLink >> value: anObject [
	value := anObject
]

{ #category : 'comparing' }
ValueLink >> = other [
	^ self species == other species and: [ value = other value and: [ nextLink == other nextLink ] ]
]

{ #category : 'comparing' }
ValueLink >> hash [
	^ value hash
]

{ #category : 'converting' }
ValueLink >> asLinkPrepend: anObject [
	^ (self class value: anObject) nextLink: self; yourself
]

{ #category : 'printing' }
ValueLink >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; print: value; nextPut: $)
]

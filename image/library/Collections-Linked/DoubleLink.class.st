"
A node of a DoubleLinkedList.
"
Class {
	#name : 'DoubleLink',
	#superclass : 'Object',
	#instVars : [
		'value',
		'nextLink',
		'previousLink'
	],
	#category : 'Collections-Linked',
	#package : 'Collections-Linked'
}

{ #category : 'instance creation' }
DoubleLink class >> value: anObject [
	^ self new value: anObject; yourself
]

{ #category : 'accessing' }
DoubleLink >> value [
	^ value
]

{ #category : 'accessing' }
DoubleLink >> value: anObject [
	value := anObject
]

{ #category : 'accessing' }
DoubleLink >> nextLink [
	^ nextLink
]

{ #category : 'accessing' }
DoubleLink >> nextLink: aLink [
	nextLink := aLink
]

{ #category : 'accessing' }
DoubleLink >> previousLink [
	^ previousLink
]

{ #category : 'accessing' }
DoubleLink >> previousLink: aLink [
	previousLink := aLink
]

{ #category : 'converting' }
DoubleLink >> asDoubleLink [
	^ self
]

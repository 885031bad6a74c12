"
A Set that can be indexed by the order in which its elements were first added.
"
Class {
	#name : 'OrderedSet',
	#superclass : 'Set',
	#category : 'Collections-Ordered',
	#package : 'Collections-Ordered'
}

{ #category : 'accessing' }
OrderedSet >> at: index [
	^ self keyOf: (self entryAtIndex: index)
]

{ #category : 'accessing' }
OrderedSet >> first [
	^ self at: 1
]

{ #category : 'accessing' }
OrderedSet >> last [
	^ self at: self size
]

{ #category : 'accessing' }
OrderedSet >> indexOf: anObject [
	^ self indexOfEntryFor: anObject
]

{ #category : 'removing' }
OrderedSet >> removeFirst [
	self emptyCheck.
	^ self remove: self first
]

{ #category : 'removing' }
OrderedSet >> removeLast [
	self emptyCheck.
	^ self remove: self last
]

{ #category : 'enumerating' }
OrderedSet >> reverseDo: aBlock [
	self asArray reverseDo: aBlock
]

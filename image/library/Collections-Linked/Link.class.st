"
A node of a LinkedList. An instance of a subclass is its own element, and can be chained into one list at a time.
"
Class {
	#name : 'Link',
	#superclass : 'Object',
	#instVars : [
		'nextLink'
	],
	#category : 'Collections-Linked',
	#package : 'Collections-Linked'
}

{ #category : 'instance creation' }
Link class >> nextLink: aLink [
	^ self new nextLink: aLink; yourself
]

{ #category : 'accessing' }
Link >> nextLink [
	^ nextLink
]

{ #category : 'accessing' }
Link >> nextLink: aLink [
	^ nextLink := aLink
]

{ #category : 'accessing' }
Link >> next [
	^ nextLink
]

{ #category : 'converting' }
Link >> asLink [
	^ self
]

{ #category : 'converting' }
Link >> asLinkPrepend: anObject [
	^ (ValueLink value: anObject) nextLink: self; yourself
]

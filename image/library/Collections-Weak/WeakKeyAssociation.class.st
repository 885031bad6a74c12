"
An Association that holds its key weakly, in its one element, and its value only while something else holds the key. The inherited variable key is true if the key is really nil.
"
Class {
	#name : 'WeakKeyAssociation',
	#superclass : 'Association',
	#type : 'weak',
	#category : 'Collections-Weak',
	#package : 'Collections-Weak'
}

{ #category : 'instance creation' }
WeakKeyAssociation class >> new [
	^ self key: nil value: nil
]

{ #category : 'instance creation' }
WeakKeyAssociation class >> key: aKey value: anObject [
	^ (self basicNew: 1) tieToKey key: aKey value: anObject
]

{ #category : 'instance creation' }
WeakKeyAssociation class >> key: aKey [
	^ self key: aKey value: nil
]

{ #category : 'accessing' }
WeakKeyAssociation >> key [
	^ self basicAt: 1
]

{ #category : 'accessing' }
WeakKeyAssociation >> key: anObject [
	key := anObject isNil.
	self basicAt: 1 put: anObject
]

{ #category : 'accessing' }
WeakKeyAssociation >> key: aKey value: anObject [
	self key: aKey; value: anObject
]

{ #category : 'testing' }
WeakKeyAssociation >> isExpired [
	^ self key isNil and: [ key not ]
]

{ #category : 'converting' }
WeakKeyAssociation >> strongCopy [
	"A plain Association, or nil if the key has died."
	| strong |
	strong := self key -> value.
	^ self isExpired ifFalse: [ strong ]
]

{ #category : 'private' }
WeakKeyAssociation >> species [
	^ Association
]

{ #category : 'private' }
WeakKeyAssociation >> tieToKey [
	<primitive: 'objectTieToKey'>
	^ self primitiveFailed: #tieToKey
]

"
An Association that holds its value weakly, in its one element. The inherited variable value is true if the value is really nil.
"
Class {
	#name : 'WeakValueAssociation',
	#superclass : 'Association',
	#type : 'weak',
	#category : 'Collections-Weak',
	#package : 'Collections-Weak'
}

{ #category : 'instance creation' }
WeakValueAssociation class >> new [
	^ self key: nil value: nil
]

{ #category : 'instance creation' }
WeakValueAssociation class >> key: aKey value: anObject [
	^ (self basicNew: 1) key: aKey value: anObject
]

{ #category : 'instance creation' }
WeakValueAssociation class >> key: aKey [
	^ self key: aKey value: nil
]

{ #category : 'accessing' }
WeakValueAssociation >> value [
	^ self basicAt: 1
]

{ #category : 'accessing' }
WeakValueAssociation >> value: anObject [
	value := anObject isNil.
	self basicAt: 1 put: anObject
]

{ #category : 'accessing' }
WeakValueAssociation >> key: aKey value: anObject [
	self key: aKey; value: anObject
]

{ #category : 'testing' }
WeakValueAssociation >> isExpired [
	^ self value isNil and: [ value not ]
]

{ #category : 'converting' }
WeakValueAssociation >> strongCopy [
	"A plain Association, or nil if the value has died."
	| strong |
	strong := key -> self value.
	^ self isExpired ifFalse: [ strong ]
]

{ #category : 'private' }
WeakValueAssociation >> species [
	^ Association
]

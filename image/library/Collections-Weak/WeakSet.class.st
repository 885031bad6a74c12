"
A Set that does not keep its elements alive. Its entries are WeakKeyAssociations.
"
Class {
	#name : 'WeakSet',
	#superclass : 'Set',
	#instVars : [
		'collectorWatch'
	],
	#category : 'Collections-Weak',
	#package : 'Collections-Weak'
}

{ #category : 'accessing' }
WeakSet >> size [
	(collectorWatch isNil or: [ collectorWatch hasCollected ]) ifTrue: [ self finalizeValues ].
	^ tally
]

{ #category : 'accessing' }
WeakSet >> slowSize [
	^ self count: [ :each | true ]
]

{ #category : 'accessing' }
WeakSet >> anyOne [
	"Answers nil if there is none, since the last element may die at any time."
	^ self detect: [ :each | true ] ifNone: [ nil ]
]

{ #category : 'removing' }
WeakSet >> finalizeValues [
	collectorWatch := CollectorWatch new.
	self removeExpiredEntriesDo: [ :entry | ]
]

{ #category : 'enumerating' }
WeakSet >> do: aBlock [
	self entriesDo: [ :entry | entry strongCopy ifNotNil: [ :held | aBlock value: held key ] ]
]

{ #category : 'converting' }
WeakSet >> asNewArray [
	^ Array streamContents: [ :stream | self do: [ :each | stream nextPut: each ] ]
]

{ #category : 'private' }
WeakSet >> entryFor: anObject [
	^ WeakKeyAssociation key: anObject
]

{ #category : 'private' }
WeakSet >> keyOf: entry [
	^ entry key
]

{ #category : 'private' }
WeakSet >> reinsert: entry [
	entry isExpired ifFalse: [ super reinsert: entry ]
]

{ #category : 'private' }
WeakSet >> makeRoom [
	self finalizeValues.
	super makeRoom
]

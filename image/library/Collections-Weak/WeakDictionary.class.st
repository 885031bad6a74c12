"
A Dictionary whose entries expire when the collector frees their weak half. An expired entry counts as absent, and is dropped when the table is next counted or fills up.
A subclass supplies entryWithKey:value:.
"
Class {
	#name : 'WeakDictionary',
	#superclass : 'Dictionary',
	#instVars : [
		'collectorWatch'
	],
	#category : 'Collections-Weak',
	#package : 'Collections-Weak'
}

{ #category : 'accessing' }
WeakDictionary >> size [
	(collectorWatch isNil or: [ collectorWatch hasCollected ]) ifTrue: [ self finalizeValues ].
	^ tally
]

{ #category : 'accessing' }
WeakDictionary >> at: key [
	^ self at: key ifAbsent: [ self errorKeyNotFound: key ]
]

{ #category : 'accessing' }
WeakDictionary >> at: key ifAbsent: aBlock [
	^ self at: key ifPresent: [ :value | value ] ifAbsent: aBlock
]

{ #category : 'accessing' }
WeakDictionary >> at: key ifPresent: presentBlock ifAbsent: absentBlock [
	"The value is held before the entry is asked, so that it cannot die in between."
	| entry value |
	entry := self associationAt: key ifAbsent: [ ^ absentBlock value ].
	value := entry value.
	^ entry isExpired ifTrue: [ absentBlock value ] ifFalse: [ presentBlock cull: value ]
]

{ #category : 'accessing' }
WeakDictionary >> associationAt: key ifAbsent: aBlock [
	| entry |
	entry := super associationAt: key ifAbsent: [ ^ aBlock value ].
	^ entry isExpired ifTrue: [ aBlock value ] ifFalse: [ entry ]
]

{ #category : 'adding' }
WeakDictionary >> add: anAssociation [
	self at: anAssociation key put: anAssociation value.
	^ anAssociation
]

{ #category : 'removing' }
WeakDictionary >> removeKey: key ifAbsent: aBlock [
	^ self at: key ifPresent: [ :value | super removeKey: key ifAbsent: [ ]. value ] ifAbsent: aBlock
]

{ #category : 'removing' }
WeakDictionary >> finalizeValues [
	collectorWatch := CollectorWatch new.
	self removeExpiredEntriesDo: [ :entry | ]
]

{ #category : 'testing' }
WeakDictionary >> includesKey: key [
	^ self at: key ifPresent: [ true ] ifAbsent: [ false ]
]

{ #category : 'enumerating' }
WeakDictionary >> associationsDo: aBlock [
	"aBlock is given copies, which hold both halves alive."
	self entriesDo: [ :entry | entry strongCopy ifNotNil: [ :held | aBlock value: held ] ]
]

{ #category : 'private' }
WeakDictionary >> reinsert: entry [
	entry isExpired ifFalse: [ super reinsert: entry ]
]

{ #category : 'private' }
WeakDictionary >> makeRoom [
	self finalizeValues.
	super makeRoom
]

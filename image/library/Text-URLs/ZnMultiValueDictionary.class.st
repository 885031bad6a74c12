"
The fields of a query, a form or a message's head. A key that has been added several times has an Array of its values, and keysAndValuesDo: gives each in turn.
Strangers choose the keys, so there may be only limit of them; nil is no limit.
"
Class {
	#name : 'ZnMultiValueDictionary',
	#superclass : 'OrderedDictionary',
	#instVars : [
		'limit'
	],
	#category : 'Text-URLs',
	#package : 'Text-URLs'
}

{ #category : 'accessing' }
ZnMultiValueDictionary class >> defaultLimit [
	^ ZnMaximumNumberOfDictionaryEntries value
]

{ #category : 'accessing' }
ZnMultiValueDictionary >> limit [
	^ limit
]

{ #category : 'accessing' }
ZnMultiValueDictionary >> limit: anInteger [
	limit := anInteger
]

{ #category : 'accessing' }
ZnMultiValueDictionary >> unlimited [
	limit := nil
]

{ #category : 'accessing' }
ZnMultiValueDictionary >> at: key put: anObject [
	self checkLimitForKey: key.
	^ super at: key put: anObject
]

{ #category : 'adding' }
ZnMultiValueDictionary >> at: key add: anObject [
	self at: key put: (self
		at: key
		ifPresent: [ :old | old isArray ifTrue: [ old copyWith: anObject ] ifFalse: [ { old. anObject } ] ]
		ifAbsent: [ anObject ]).
	^ anObject
]

{ #category : 'adding' }
ZnMultiValueDictionary >> add: anAssociation [
	self checkLimitForKey: anAssociation key.
	^ super add: anAssociation
]

{ #category : 'adding' }
ZnMultiValueDictionary >> addAll: keyedCollection [
	keyedCollection associationsDo: [ :each | self at: each key put: each value ].
	^ keyedCollection
]

{ #category : 'adding' }
ZnMultiValueDictionary >> addAllMulti: keyedCollection [
	keyedCollection keysAndValuesDo: [ :key :value | self at: key add: value ].
	^ keyedCollection
]

{ #category : 'enumerating' }
ZnMultiValueDictionary >> keysAndValuesDo: aBlock [
	self associationsDo: [ :entry |
		entry value isArray
			ifTrue: [ entry value do: [ :each | aBlock value: entry key value: each ] ]
			ifFalse: [ aBlock value: entry key value: entry value ] ]
]

{ #category : 'initialization' }
ZnMultiValueDictionary >> initialize [
	super initialize.
	limit := self class defaultLimit
]

{ #category : 'private' }
ZnMultiValueDictionary >> checkLimitForKey: key [
	(limit notNil and: [ self size >= limit and: [ (self includesKey: key) not ] ]) ifTrue: [
		(ZnTooManyDictionaryEntries limit: limit) signal ]
]

"
Methods by selector. With an owner I am a view of that class: I show the methods that it has now, and changing me changes it. With none I hold my own, for an object that stands for a class.
pairs alternates selectors and methods, and is replaced and never changed in place. The VM reads it, and needs it to be my last variable. The table that I inherit stays empty.
"
Class {
	#name : 'MethodDictionary',
	#superclass : 'IdentityDictionary',
	#instVars : [
		'owner',
		'pairs'
	],
	#category : 'Kernel-Classes',
	#package : 'Kernel-Classes'
}

{ #category : 'instance creation' }
MethodDictionary class >> of: aBehavior [
	^ self new setOwner: aBehavior
]

{ #category : 'initialization' }
MethodDictionary >> initialize [
	super initialize.
	pairs := #()
]

{ #category : 'initialization' }
MethodDictionary >> setOwner: aBehavior [
	owner := aBehavior
]

{ #category : 'accessing' }
MethodDictionary >> size [
	^ self pairs size // 2
]

{ #category : 'accessing' }
MethodDictionary >> at: selector [
	^ self at: selector ifAbsent: [ self errorKeyNotFound: selector ]
]

{ #category : 'accessing' }
MethodDictionary >> at: selector ifAbsent: absentBlock [
	self pairs pairsDo: [ :key :method | key == selector ifTrue: [ ^ self shown: method ] ].
	^ absentBlock value
]

{ #category : 'accessing' }
MethodDictionary >> at: selector ifPresent: presentBlock ifAbsent: absentBlock [
	^ presentBlock cull: (self at: selector ifAbsent: [ ^ absentBlock value ])
]

{ #category : 'accessing' }
MethodDictionary >> associationAt: selector ifAbsent: absentBlock [
	^ selector -> (self at: selector ifAbsent: [ ^ absentBlock value ])
]

{ #category : 'accessing' }
MethodDictionary >> at: selector put: aMethod [
	owner
		ifNil: [ self replacePairs: (self pairsWithout: selector) , { selector. aMethod } for: selector ]
		ifNotNil: [ owner addSelector: selector withMethod: aMethod ].
	^ aMethod
]

{ #category : 'accessing' }
MethodDictionary >> pairs [
	^ owner ifNil: [ pairs ] ifNotNil: [ owner methodPairs ]
]

{ #category : 'adding' }
MethodDictionary >> add: anAssociation [
	self at: anAssociation key put: anAssociation value.
	^ anAssociation
]

{ #category : 'removing' }
MethodDictionary >> removeKey: selector ifAbsent: absentBlock [
	| removed |
	removed := self at: selector ifAbsent: [ ^ absentBlock value ].
	owner
		ifNil: [ self replacePairs: (self pairsWithout: selector) for: selector ]
		ifNotNil: [ owner removeSelector: selector ].
	^ removed
]

{ #category : 'removing' }
MethodDictionary >> removeAll [
	self removeKeys: self keys
]

{ #category : 'testing' }
MethodDictionary >> includesKey: selector [
	self at: selector ifAbsent: [ ^ false ].
	^ true
]

{ #category : 'testing' }
MethodDictionary >> isView [
	^ owner notNil
]

{ #category : 'enumerating' }
MethodDictionary >> associationsDo: aBlock [
	self pairs pairsDo: [ :selector :method | aBlock value: selector -> (self shown: method) ]
]

{ #category : 'copying' }
MethodDictionary >> postCopy [
	"A copy belongs to no class."
	super postCopy.
	pairs := self associations flatCollect: [ :each | { each key. each value } ].
	owner := nil
]

{ #category : 'copying' }
MethodDictionary >> copyEmpty [
	^ IdentityDictionary new
]

{ #category : 'copying' }
MethodDictionary >> species [
	^ IdentityDictionary
]

{ #category : 'private' }
MethodDictionary >> shown: aMethod [
	^ owner ifNil: [ aMethod ] ifNotNil: [ aMethod installedObject ]
]

{ #category : 'private' }
MethodDictionary >> pairsWithout: selector [
	^ (self associations reject: [ :each | each key == selector ]) flatCollect: [ :each | { each key. each value } ]
]

{ #category : 'private' }
MethodDictionary >> replacePairs: anArray for: selector [
	pairs := anArray.
	Behavior flushLookupsOf: selector
]

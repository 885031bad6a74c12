"
The properties of a class or method, seen as a dictionary. Neither has a variable for them, so they are kept in Tables, which does not keep its keys alive. Each table, and each holder's dictionary in it, is replaced and never changed in place, so a suspended process holds up no other.
"
Class {
	#name : 'PropertyTable',
	#superclass : 'Object',
	#instVars : [
		'holder'
	],
	#classVars : [
		'Tables'
	],
	#category : 'Kernel-Classes',
	#package : 'Kernel-Classes'
}

{ #category : 'class initialization' }
PropertyTable class >> initialize [
	Tables := (1 to: 251) collect: [ :each | AtomicCell new ]
]

{ #category : 'instance creation' }
PropertyTable class >> of: anObject [
	^ self new setHolder: anObject
]

{ #category : 'initialization' }
PropertyTable >> setHolder: anObject [
	holder := anObject
]

{ #category : 'accessing' }
PropertyTable >> at: key [
	^ self contents at: key
]

{ #category : 'accessing' }
PropertyTable >> at: key ifAbsent: absentBlock [
	^ self contents at: key ifAbsent: absentBlock
]

{ #category : 'accessing' }
PropertyTable >> at: key ifAbsentPut: valueBlock [
	"Processes that race all get the same value."
	^ self at: key ifAbsent: [
		| made |
		made := valueBlock value.
		self change: [ :all | all at: key ifAbsentPut: [ made ] ] ]
]

{ #category : 'accessing' }
PropertyTable >> at: key put: value [
	^ self change: [ :all | all at: key put: value ]
]

{ #category : 'accessing' }
PropertyTable >> keys [
	^ self contents keys
]

{ #category : 'accessing' }
PropertyTable >> removeKey: key ifAbsent: absentBlock [
	(self includesKey: key) ifFalse: [ ^ absentBlock value ].
	^ self change: [ :all | all removeKey: key ifAbsent: [ nil ] ]
]

{ #category : 'accessing' }
PropertyTable >> keysAndValuesDo: aBlock [
	self contents keysAndValuesDo: aBlock
]

{ #category : 'testing' }
PropertyTable >> includesKey: key [
	^ self contents includesKey: key
]

{ #category : 'testing' }
PropertyTable >> isEmpty [
	^ self contents isEmpty
]

{ #category : 'private' }
PropertyTable >> contents [
	^ ((Tables atWrap: holder identityHash) value ifNotNil: [ :table | table at: holder ifAbsent: [ nil ] ]) ifNil: [ Dictionary new ]
]

{ #category : 'private' }
PropertyTable >> change: aBlock [
	| result |
	(Tables atWrap: holder identityHash) update: [ :old |
		| new changed |
		new := WeakIdentityKeyDictionary new.
		old ifNotNil: [ old keysAndValuesDo: [ :key :value | new at: key put: value ] ].
		changed := (new at: holder ifAbsent: [ Dictionary new ]) copy.
		result := aBlock value: changed.
		changed isEmpty ifTrue: [ new removeKey: holder ifAbsent: [ ] ] ifFalse: [ new at: holder put: changed ].
		new ].
	^ result
]

"
Settings that inherit from a parent's. The root has one for each class method with the pragma znOption, and cannot be changed. A client and a server have their own, under globalDefault; ZnCurrentOptions has those in force.

values is replaced and never changed, so any process may read it.
"
Class {
	#name : 'ZnOptions',
	#superclass : 'Object',
	#instVars : [
		'values',
		'parent',
		'isWritable'
	],
	#classVars : [
		'GlobalDefault'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnOptions class >> onClass: aClass [
	| defaults |
	defaults := IdentityDictionary new.
	aClass class methods do: [ :each |
		(each hasPragmaNamed: #znOption) ifTrue: [ defaults at: each selector put: (aClass perform: each selector) ] ].
	^ self new setValues: defaults parent: nil
]

{ #category : 'instance creation' }
ZnOptions class >> globalDefault [
	^ GlobalDefault ifNil: [ GlobalDefault := (self onClass: ZnOptions) clone ]
]

{ #category : 'instance creation' }
ZnOptions class >> resetGlobalDefault [
	self globalDefault reset
]

{ #category : 'options' }
ZnOptions class >> maximumEntitySize [
	<znOption>
	^ 16 * 1024 * 1024
]

{ #category : 'options' }
ZnOptions class >> maximumNumberOfConcurrentConnections [
	<znOption>
	^ 16384
]

{ #category : 'options' }
ZnOptions class >> serverString [
	<znOption>
	^ ZnConstants defaultServerString
]

{ #category : 'options' }
ZnOptions class >> userAgentString [
	<znOption>
	^ ZnConstants defaultUserAgent
]

{ #category : 'options' }
ZnOptions class >> signalProgress [
	<znOption>
	^ false
]

{ #category : 'accessing' }
ZnOptions >> at: aSymbol [
	^ values at: aSymbol ifAbsent: [ parent ifNil: [ KeyNotFound signalFor: aSymbol ] ifNotNil: [ parent at: aSymbol ] ]
]

{ #category : 'accessing' }
ZnOptions >> at: aSymbol put: anObject [
	self checkWritable; at: aSymbol.
	values := values copy at: aSymbol put: anObject; yourself.
	^ anObject
]

{ #category : 'accessing' }
ZnOptions >> includesKey: aSymbol [
	^ (values includesKey: aSymbol) or: [ parent notNil and: [ parent includesKey: aSymbol ] ]
]

{ #category : 'accessing' }
ZnOptions >> allBindings [
	^ (parent ifNil: [ Dictionary new ] ifNotNil: [ parent allBindings ]) addAll: values; yourself
]

{ #category : 'accessing' }
ZnOptions >> reset [
	self checkWritable.
	values := IdentityDictionary new
]

{ #category : 'accessing' }
ZnOptions >> writable: aBoolean [
	self checkWritable.
	isWritable := aBoolean
]

{ #category : 'accessing' }
ZnOptions >> clone [
	^ self class new setValues: IdentityDictionary new parent: self
]

{ #category : 'evaluating' }
ZnOptions >> during: aBlock [
	^ ZnCurrentOptions value: self during: aBlock
]

{ #category : 'evaluating' }
ZnOptions >> conditionallyDuring: aBlock [
	"Unless others are in force already."
	^ ZnCurrentOptions value ifNil: [ self during: aBlock ] ifNotNil: [ aBlock value ]
]

{ #category : 'private' }
ZnOptions >> setValues: aDictionary parent: options [
	values := aDictionary.
	parent := options.
	isWritable := options notNil
]

{ #category : 'private' }
ZnOptions >> checkWritable [
	isWritable ifFalse: [ ModificationForbidden signal: 'These options cannot be changed; clone them' ]
]

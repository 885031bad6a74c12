"
Announces the changes that a running program makes to classes and methods. Loading source files announces nothing.
"
Class {
	#name : 'SystemAnnouncer',
	#superclass : 'Announcer',
	#classVars : [ 'Sole' ],
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}

{ #category : 'instance creation' }
SystemAnnouncer class >> uniqueInstance [
	^ Sole ifNil: [ Sole := self new ]
]

{ #category : 'class initialization' }
SystemAnnouncer class >> initialize [
	self uniqueInstance
]

{ #category : 'announcing' }
SystemAnnouncer class >> announce: anAnnouncement [
	^ self uniqueInstance announce: anAnnouncement
]

{ #category : 'suspending' }
SystemAnnouncer >> silently: aBlock [
	"Unlike #suspendAllWhile:, this hides only the changes that this process makes."
	^ self prevent: SystemAnnouncement during: aBlock
]

{ #category : 'announcing changes' }
SystemAnnouncer >> classAdded: aClass [
	self announce: (ClassAdded class: aClass)
]

{ #category : 'announcing changes' }
SystemAnnouncer >> classRemoved: aClass [
	self announce: (ClassRemoved class: aClass)
]

{ #category : 'announcing changes' }
SystemAnnouncer >> classCommented: aClass [
	self announce: (ClassCommented class: aClass)
]

{ #category : 'announcing changes' }
SystemAnnouncer >> classModificationAppliedTo: aClass [
	self announce: (ClassModifiedClassDefinition class: aClass); announce: (ClassModificationApplied class: aClass)
]

{ #category : 'announcing changes' }
SystemAnnouncer >> classRenamed: aClass from: oldName to: newName [
	self announce: (ClassRenamed class: aClass oldName: oldName newName: newName)
]

{ #category : 'announcing changes' }
SystemAnnouncer >> watchMethodsOf: aClass during: aBlock [
	"Answers the value of aBlock, having announced how it changed the methods."
	| before result |
	subscriptions isEmpty ifTrue: [ ^ aBlock value ].
	before := IdentityDictionary newFromPairs: aClass methodPairs.
	result := aBlock value.
	aClass methodPairs copy pairsDo: [ :selector :method |
		(before removeKey: selector ifAbsent: [ nil ])
			ifNil: [ self announce: (MethodAdded method: method) ]
			ifNotNil: [ :old | old == method ifFalse: [ self announce: (MethodModified methodChangedFrom: old to: method) ] ] ].
	before do: [ :method | self announce: (MethodRemoved method: method) ].
	^ result
]

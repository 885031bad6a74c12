"
The layouts that have been asked for, by the key of their class, which changes with its shape and its custom slots. An entry is the layout and the superclass that the class had then.
Entries is replaced and never changed in place, so reading takes no lock.
"
Class {
	#name : 'LayoutCache',
	#superclass : 'Object',
	#classVars : [
		'Entries',
		'HasCustomSlots',
		'Lock'
	],
	#category : 'Kernel-Layouts',
	#package : 'Kernel-Layouts'
}

{ #category : 'class initialization' }
LayoutCache class >> initialize [
	Lock := Mutex new.
	Entries := IdentityDictionary new
]

{ #category : 'accessing' }
LayoutCache class >> layoutOf: aClass key: key [
	key ifNil: [ ^ EmptyLayout new host: aClass; yourself ].
	^ (self at: key for: aClass) ifNil: [ Lock critical: [ (self at: key for: aClass) ifNil: [ self add: aClass at: key ] ] ]
]

{ #category : 'testing' }
LayoutCache class >> hasCustomSlotsIn: aClass [
	"The class builder asks for the layout of whatever it gives a custom slot, so most programs need no search."
	^ HasCustomSlots == true and: [ aClass classLayout hasCustomSlots ]
]

{ #category : 'private' }
LayoutCache class >> at: key for: aClass [
	| entry |
	entry := Entries at: key ifAbsent: [ ^ nil ].
	^ entry value == aClass superclass ifTrue: [ entry key ]
]

{ #category : 'private' }
LayoutCache class >> add: aClass at: key [
	| made |
	made := aClass layoutClass new host: aClass; yourself.
	made hasCustomSlots ifTrue: [ HasCustomSlots := true ].
	Entries := Entries copy at: key put: made -> aClass superclass; yourself.
	^ made
]

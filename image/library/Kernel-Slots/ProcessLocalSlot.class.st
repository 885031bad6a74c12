"
Has a value of its own in each process. The field holds a ProcessLocalVariable.
"
Class {
	#name : 'ProcessLocalSlot',
	#superclass : 'IndexedSlot',
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}

{ #category : 'hooks' }
ProcessLocalSlot >> wantsInitialization [
	^ true
]

{ #category : 'hooks' }
ProcessLocalSlot >> initialize: anObject [
	super write: ProcessLocalVariable new to: anObject
]

{ #category : 'reading and writing' }
ProcessLocalSlot >> read: anObject [
	^ (super read: anObject) ifNotNil: [ :variable | variable value ]
]

{ #category : 'reading and writing' }
ProcessLocalSlot >> write: value to: anObject [
	(super read: anObject) ifNil: [ self initialize: anObject ].
	(super read: anObject) value: value.
	^ value
]

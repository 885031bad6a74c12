"
A plain instance variable. Methods reach the field of an instance of this very class directly.
"
Class {
	#name : 'InstanceVariableSlot',
	#superclass : 'IndexedSlot',
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}

{ #category : 'instance creation' }
InstanceVariableSlot class >> named: aSymbol in: aClass [
	^ self new setName: aSymbol owningClass: aClass
]

{ #category : 'initialization' }
InstanceVariableSlot >> setName: aSymbol owningClass: aClass [
	name := aSymbol.
	owningClass := aClass
]

{ #category : 'testing' }
InstanceVariableSlot >> needsFullDefinition [
	^ self class ~~ InstanceVariableSlot
]

{ #category : 'searching' }
InstanceVariableSlot >> isReadIn: aMethod [
	^ self needsFullDefinition ifTrue: [ super isReadIn: aMethod ] ifFalse: [ aMethod readsField: self index ]
]

{ #category : 'searching' }
InstanceVariableSlot >> isWrittenIn: aMethod [
	^ self needsFullDefinition ifTrue: [ super isWrittenIn: aMethod ] ifFalse: [ aMethod writesField: self index ]
]

{ #category : 'converting' }
InstanceVariableSlot >> asDeclaration [
	^ self needsFullDefinition ifTrue: [ super asDeclaration ] ifFalse: [ name ]
]

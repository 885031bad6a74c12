"
An instance variable of a class. `#total => SomeSlot` in a class definition makes one of a subclass, and methods then read and write the variable through its #read: and #write:to:.
A direct subclass is virtual: instances have no room for it. A subclass of IndexedSlot has a field.
"
Class {
	#name : 'Slot',
	#superclass : 'Variable',
	#instVars : [
		'owningClass'
	],
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}

{ #category : 'instance creation' }
Slot class >> asSlot [
	^ self new
]

{ #category : 'instance creation' }
Slot class >> fromDeclaration: declaration [
	^ declaration isSymbol ifTrue: [ declaration asSlot ] ifFalse: [ declaration third ]
]

{ #category : 'accessing' }
Slot >> named: aName [
	self name: aName
]

{ #category : 'accessing' }
Slot >> owningClass [
	^ owningClass
]

{ #category : 'accessing' }
Slot >> owningClass: aClass [
	owningClass := aClass
]

{ #category : 'accessing' }
Slot >> definingClass [
	"The class or trait whose definition names me."
	(owningClass isNil or: [ owningClass localSlotNames includes: name ]) ifTrue: [ ^ owningClass ].
	^ owningClass effectiveTraits
		detect: [ :trait | trait hasSlotNamed: name ]
		ifFound: [ :trait | (trait slotNamed: name) definingClass ]
		ifNone: [ owningClass ]
]

{ #category : 'accessing' }
Slot >> size [
	^ self isVirtual ifTrue: [ 0 ] ifFalse: [ 1 ]
]

{ #category : 'reading and writing' }
Slot >> read: anObject [
	^ self subclassResponsibility
]

{ #category : 'reading and writing' }
Slot >> write: value to: anObject [
	^ self subclassResponsibility
]

{ #category : 'hooks' }
Slot >> initialize: anObject [
	"Sent for each new instance by Behavior>>initializeSlots:."
]

{ #category : 'hooks' }
Slot >> wantsInitialization [
	"If true, the class builder makes the #initialize of my class send #initializeSlots:."
	^ false
]

{ #category : 'testing' }
Slot >> isInstanceVariable [
	^ true
]

{ #category : 'testing' }
Slot >> isVirtual [
	^ true
]

{ #category : 'testing' }
Slot >> isVisible [
	^ true
]

{ #category : 'testing' }
Slot >> isObservableSlot [
	^ false
]

{ #category : 'testing' }
Slot >> isDefinedByOwningClass [
	^ self definingClass == owningClass
]

{ #category : 'testing' }
Slot >> hasSameDefinitionAs: other [
	^ self definitionString = other definitionString
]

{ #category : 'searching' }
Slot >> isReadIn: aMethod [
	^ (aMethod sendsSelector: #readSlotOf:) and: [ aMethod hasLiteral: name ]
]

{ #category : 'searching' }
Slot >> isWrittenIn: aMethod [
	^ (aMethod sendsSelector: #writeSlotOf:value:) and: [ aMethod hasLiteral: name ]
]

{ #category : 'searching' }
Slot >> isAccessedIn: aMethod [
	^ (self isReadIn: aMethod) or: [ self isWrittenIn: aMethod ]
]

{ #category : 'searching' }
Slot >> usingMethods [
	^ owningClass allMethodsAccessingSlot: self
]

{ #category : 'searching' }
Slot >> isReferenced [
	^ self usingMethods notEmpty
]

{ #category : 'converting' }
Slot >> asSlot [
	^ self
]

{ #category : 'converting' }
Slot >> asDeclaration [
	"As the class builder's primitive takes it, and as a class keeps it."
	^ { name. self isVirtual. self }
]

{ #category : 'comparing' }
Slot >> = other [
	^ self class == other class and: [ name == other name and: [ owningClass == other owningClass ] ]
]

{ #category : 'comparing' }
Slot >> hash [
	^ name hash
]

{ #category : 'testing' }
Slot >> isShadowing [
	"Whether my name would mean a class, pool or global variable without me."
	^ (self owningClass bindingOf: name) ifNil: [ false ] ifNotNil: [ :outer | outer isDefined ]
]

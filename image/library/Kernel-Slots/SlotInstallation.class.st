"
Puts new custom slots to work on one side of a class. I am made before the class is changed, and keep the value that each live instance has for a variable whose kind of slot is about to change.
"
Class {
	#name : 'SlotInstallation',
	#superclass : 'Object',
	#instVars : [
		'oldClass',
		'arriving',
		'instances',
		'values'
	],
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}

{ #category : 'instance creation' }
SlotInstallation class >> of: slots replacing: aBehaviorOrNil [
	^ self new setSlots: slots oldClass: aBehaviorOrNil
]

{ #category : 'initialization' }
SlotInstallation >> setSlots: slots oldClass: aBehaviorOrNil [
	oldClass := aBehaviorOrNil.
	arriving := slots select: [ :each |
		(self oldSlotNamed: each name)
			ifNil: [ each needsFullDefinition ]
			ifNotNil: [ :old | old class ~~ each class ] ].
	instances := (oldClass isNil or: [ arriving isEmpty ]) ifTrue: [ #() ] ifFalse: [ oldClass allSubInstances ].
	values := arriving collect: [ :slot |
		(self oldSlotNamed: slot name) ifNotNil: [ :old | instances collect: [ :each | old read: each ] ] ]
]

{ #category : 'installing' }
SlotInstallation >> finishIn: aBehavior [
	(arriving isEmpty and: [ (LayoutCache hasCustomSlotsIn: aBehavior) not ]) ifTrue: [ ^ self ].
	(oldClass isNil and: [ aBehavior isMeta ]) ifTrue: [ instances := { aBehavior soleInstance } ].
	arriving with: values do: [ :slot :oldValues |
		| installed |
		installed := aBehavior slotNamed: slot name.
		installed installingIn: aBehavior.
		self fill: installed from: oldValues ].
	(self lacksInitialization: aBehavior) ifTrue: [ self addInitializationTo: aBehavior ]
]

{ #category : 'private' }
SlotInstallation >> oldSlotNamed: aName [
	^ oldClass ifNotNil: [ oldClass classLayout slots detect: [ :each | each name == aName ] ifNone: [ nil ] ]
]

{ #category : 'private' }
SlotInstallation >> fill: aSlot from: oldValues [
	instances withIndexDo: [ :each :index |
		aSlot isVirtual ifFalse: [ MirrorPrimitives fixedFieldOf: each at: aSlot index put: nil ].
		aSlot initialize: each.
		(oldValues ifNotNil: [ oldValues at: index ]) ifNotNil: [ :value | aSlot write: value to: each ] ]
]

{ #category : 'private' }
SlotInstallation >> lacksInitialization: aBehavior [
	^ aBehavior isClass and: [
		(aBehavior slots anySatisfy: [ :each | each wantsInitialization ]) and: [
			aBehavior withAllSuperclasses noneSatisfy: [ :each |
				each compiledMethodAt: #initialize ifPresent: [ :it | it sendsSelector: #initializeSlots: ] ifAbsent: [ false ] ] ] ]
]

{ #category : 'private' }
SlotInstallation >> addInitializationTo: aClass [
	| source start |
	source := aClass sourceCodeAt: #initialize ifAbsent: [ 'initialize' , String lf , String tab , 'super initialize' ].
	start := self startOfStatementsIn: source.
	aClass
		compile: (source first: start) , 'self class initializeSlots: self.' , String lf , String tab , (source allButFirst: start)
		classified: ((aClass protocolNameOfSelector: #initialize) ifNil: [ #initialization ])
]

{ #category : 'private' }
SlotInstallation >> startOfStatementsIn: source [
	"How many characters the pattern, comments, pragmas and temporaries of an #initialize take."
	| stream closers |
	closers := { $" -> $". $< -> $>. $| -> $| } asDictionary.
	stream := source readStream.
	stream upToAll: 'initialize'.
	[ stream skipSeparators. closers includesKey: stream peek ] whileTrue: [ stream skipTo: (closers at: stream next) ].
	^ stream position
]

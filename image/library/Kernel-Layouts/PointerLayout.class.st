"
Instances have named variables that refer to objects. slotScope is the Array of all my slots.
"
Class {
	#name : 'PointerLayout',
	#superclass : 'ObjectLayout',
	#instVars : [
		'slotScope',
		'hasCustomSlots'
	],
	#category : 'Kernel-Layouts',
	#package : 'Kernel-Layouts'
}

{ #category : 'accessing' }
PointerLayout >> host: aClass [
	super host: aClass.
	slotScope := (aClass superclass ifNil: [ #() ] ifNotNil: [ :parent | parent allSlots ]) , aClass makeOwnSlots.
	hasCustomSlots := slotScope anySatisfy: [ :each | each needsFullDefinition ]
]

{ #category : 'accessing' }
PointerLayout >> slotScope [
	^ slotScope
]

{ #category : 'accessing' }
PointerLayout >> size [
	^ slotScope size
]

{ #category : 'slots' }
PointerLayout >> allSlots [
	^ slotScope copy
]

{ #category : 'slots' }
PointerLayout >> slotNamed: aName [
	^ self resolveSlot: aName
]

{ #category : 'slots' }
PointerLayout >> resolveSlot: aName ifFound: foundBlock ifNone: noneBlock [
	"From the end, since a program may declare a name that the library has too."
	| name |
	name := aName asSymbol.
	slotScope reverseDo: [ :each | each name == name ifTrue: [ ^ foundBlock cull: each ] ].
	^ noneBlock value
]

{ #category : 'testing' }
PointerLayout >> definesSlotNamed: aName [
	^ self slots anySatisfy: [ :each | each name == aName asSymbol ]
]

{ #category : 'testing' }
PointerLayout >> hasCustomSlots [
	^ hasCustomSlots
]

"
What the instances of one class, my host, are made of. `Point classLayout` answers one. A class gets a new layout whenever its shape changes. By myself I have no slots and no elements.
"
Class {
	#name : 'AbstractLayout',
	#superclass : 'Object',
	#instVars : [
		'host'
	],
	#category : 'Kernel-Layouts',
	#package : 'Kernel-Layouts'
}

{ #category : 'testing' }
AbstractLayout class >> isAbstract [
	^ self == AbstractLayout
]

{ #category : 'accessing' }
AbstractLayout >> host [
	^ host
]

{ #category : 'accessing' }
AbstractLayout >> host: aClass [
	host := aClass
]

{ #category : 'slots' }
AbstractLayout >> allSlots [
	"The inherited come first."
	^ #()
]

{ #category : 'slots' }
AbstractLayout >> allSlotsDo: aBlock [
	self allSlots do: aBlock
]

{ #category : 'slots' }
AbstractLayout >> allVisibleSlots [
	^ self allSlots select: [ :each | each isVisible ]
]

{ #category : 'slots' }
AbstractLayout >> slots [
	"Those that my host adds to the slots of its superclass."
	^ self allSlots select: [ :each | each owningClass == host ]
]

{ #category : 'slots' }
AbstractLayout >> visibleSlots [
	^ self slots select: [ :each | each isVisible ]
]

{ #category : 'slots' }
AbstractLayout >> instVarNames [
	^ self visibleSlots collect: [ :each | each name ]
]

{ #category : 'slots' }
AbstractLayout >> fieldSize [
	^ self allSlots count: [ :each | each isVirtual not ]
]

{ #category : 'slots' }
AbstractLayout >> resolveSlot: aName [
	^ self resolveSlot: aName ifFound: [ :slot | slot ] ifNone: [ SlotNotFound signalFor: aName in: host ]
]

{ #category : 'slots' }
AbstractLayout >> resolveSlot: aName ifFound: foundBlock ifNone: noneBlock [
	^ noneBlock value
]

{ #category : 'testing' }
AbstractLayout >> hasSlots [
	^ self allSlots notEmpty
]

{ #category : 'testing' }
AbstractLayout >> hasFields [
	^ self fieldSize > 0
]

{ #category : 'testing' }
AbstractLayout >> hasSlot: aSlot [
	^ self allSlots includes: aSlot
]

{ #category : 'testing' }
AbstractLayout >> hasSlotNamed: aName [
	^ self resolveSlot: aName ifFound: [ true ] ifNone: [ false ]
]

{ #category : 'testing' }
AbstractLayout >> definesSlot: aSlot [
	^ self slots includes: aSlot
]

{ #category : 'testing' }
AbstractLayout >> isFixedLayout [
	^ false
]

{ #category : 'testing' }
AbstractLayout >> isVariable [
	^ false
]

{ #category : 'testing' }
AbstractLayout >> isWeak [
	^ false
]

{ #category : 'testing' }
AbstractLayout >> isBits [
	^ false
]

{ #category : 'testing' }
AbstractLayout >> isBytes [
	^ false
]

{ #category : 'testing' }
AbstractLayout >> isWords [
	^ false
]

{ #category : 'testing' }
AbstractLayout >> isDoubleBytes [
	^ false
]

{ #category : 'testing' }
AbstractLayout >> isDoubleWords [
	^ false
]

{ #category : 'testing' }
AbstractLayout >> hasCustomSlots [
	^ false
]

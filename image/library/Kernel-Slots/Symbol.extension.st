Extension { #name : 'Symbol' }

{ #category : '*Kernel-Slots' }
Symbol >> => slotOrClass [
	^ slotOrClass asSlot name: self; yourself
]

{ #category : '*Kernel-Slots' }
Symbol >> readSlotOf: anObject [
	"The compiler sends this to read the custom slot or emulated variable of my name."
	^ (MirrorPrimitives classOf: anObject) classLayout
		resolveSlot: self
		ifFound: [ :slot | slot read: anObject ]
		ifNone: [ anObject emulatedVariableAt: self ]
]

{ #category : '*Kernel-Slots' }
Symbol >> writeSlotOf: anObject value: value [
	"The compiler sends this to assign to the custom slot or emulated variable of my name."
	(MirrorPrimitives classOf: anObject) classLayout
		resolveSlot: self
		ifFound: [ :slot | slot write: value to: anObject ]
		ifNone: [ anObject emulatedVariableAt: self put: value ].
	^ value
]

Extension { #name : 'Symbol' }

{ #category : '*Kernel-Slots' }
Symbol >> => slotOrClass [
	^ slotOrClass asSlot name: self; yourself
]

{ #category : '*Kernel-Slots' }
Symbol >> readSlotOf: anObject [
	"The compiler sends this to read the custom slot of my name."
	^ ((MirrorPrimitives classOf: anObject) classLayout resolveSlot: self) read: anObject
]

{ #category : '*Kernel-Slots' }
Symbol >> writeSlotOf: anObject value: value [
	"The compiler sends this to assign to the custom slot of my name."
	((MirrorPrimitives classOf: anObject) classLayout resolveSlot: self) write: value to: anObject.
	^ value
]

Extension { #name : 'String' }

{ #category : '*Kernel-Slots' }
String >> asSlot [
	^ InstanceVariableSlot named: self
]

{ #category : '*Kernel-Slots' }
String >> asSlotCollection [
	^ self substrings asArray collect: [ :each | each asSlot ]
]

{ #category : '*Kernel-Slots' }
String >> asClassVariable [
	^ ClassVariable named: self
]

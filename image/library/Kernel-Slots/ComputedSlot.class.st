"
Has no storage, and reads as the value of a block: `#area => ComputedSlot with: [ :shape | shape width * shape height ]`. Writing does nothing.
"
Class {
	#name : 'ComputedSlot',
	#superclass : 'Slot',
	#instVars : [
		'block'
	],
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}

{ #category : 'accessing' }
ComputedSlot >> with: aBlock [
	block := aBlock
]

{ #category : 'reading and writing' }
ComputedSlot >> read: anObject [
	^ block cull: anObject
]

{ #category : 'reading and writing' }
ComputedSlot >> write: value to: anObject [
	^ value
]

{ #category : 'printing' }
ComputedSlot >> printOn: aStream [
	super printOn: aStream.
	aStream nextPutAll: ' with: '; print: block
]

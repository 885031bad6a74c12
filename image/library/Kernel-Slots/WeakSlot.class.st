"
Turns to nil when nothing else refers to its value. The field holds a WeakArray of one.
"
Class {
	#name : 'WeakSlot',
	#superclass : 'IndexedSlot',
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}

{ #category : 'reading and writing' }
WeakSlot >> read: anObject [
	^ (super read: anObject) ifNotNil: [ :cell | cell at: 1 ]
]

{ #category : 'reading and writing' }
WeakSlot >> write: value to: anObject [
	super write: (WeakArray with: value) to: anObject.
	^ value
]

"
Gets its default whenever it is read while it is nil: `#count => LazySlot default: 0`.
"
Class {
	#name : 'LazySlot',
	#superclass : 'AbstractInitializedSlot',
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}

{ #category : 'reading and writing' }
LazySlot >> read: anObject [
	^ (super read: anObject) ifNil: [ self write: (self defaultFor: anObject) to: anObject ]
]

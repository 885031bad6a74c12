"
Tells the blocks that were registered through TObservable of each write. The field holds an ObservableValueHolder.
"
Class {
	#name : 'ObservableSlot',
	#superclass : 'IndexedSlot',
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}

{ #category : 'reading and writing' }
ObservableSlot >> read: anObject [
	^ (super read: anObject) ifNotNil: [ :holder | holder value ]
]

{ #category : 'reading and writing' }
ObservableSlot >> write: value to: anObject [
	(self rawRead: anObject) value: value.
	^ value
]

{ #category : 'reading and writing' }
ObservableSlot >> rawRead: anObject [
	"The holder, which is made when it is first needed."
	^ (super read: anObject) ifNil: [ super write: ObservableValueHolder new to: anObject ]
]

{ #category : 'testing' }
ObservableSlot >> isObservableSlot [
	^ true
]

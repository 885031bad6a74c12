"
Stores twice what it is given, and starts at 1.
"
Class {
	#name : 'SampleDoublingSlot',
	#superclass : 'IndexedSlot',
	#category : 'Kernel-Classes-Tests',
	#package : 'Kernel-Classes-Tests'
}

{ #category : 'hooks' }
SampleDoublingSlot >> wantsInitialization [
	^ true
]

{ #category : 'hooks' }
SampleDoublingSlot >> initialize: anObject [
	super write: 1 to: anObject
]

{ #category : 'reading and writing' }
SampleDoublingSlot >> write: value to: anObject [
	^ super write: value * 2 to: anObject
]

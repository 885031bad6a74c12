"
Turns to nil when nothing else refers to its value.
"
Class {
	#name : 'WeakClassVariable',
	#superclass : 'ClassVariable',
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}

{ #category : 'reading and writing' }
WeakClassVariable >> read [
	^ value ifNotNil: [ :cell | cell at: 1 ]
]

{ #category : 'reading and writing' }
WeakClassVariable >> write: anObject [
	value := WeakArray with: anObject.
	^ anObject
]

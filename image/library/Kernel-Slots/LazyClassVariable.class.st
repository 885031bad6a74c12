"
Gets its default whenever it is read while it is nil.
"
Class {
	#name : 'LazyClassVariable',
	#superclass : 'AbstractInitializedClassVariable',
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}

{ #category : 'reading and writing' }
LazyClassVariable >> read [
	^ value ifNil: [ value := self defaultValue ]
]

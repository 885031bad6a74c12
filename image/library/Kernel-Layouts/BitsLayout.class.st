"
Instances hold unsigned integers of one width, and have no named variables.
"
Class {
	#name : 'BitsLayout',
	#superclass : 'ObjectLayout',
	#category : 'Kernel-Layouts',
	#package : 'Kernel-Layouts'
}

{ #category : 'accessing' }
BitsLayout >> bytesPerSlot [
	^ self subclassResponsibility
]

{ #category : 'testing' }
BitsLayout >> isBits [
	^ true
]

{ #category : 'testing' }
BitsLayout >> isVariable [
	^ true
]

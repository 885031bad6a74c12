"
Instances hold 32-bit words, and have no named variables.
"
Class {
	#name : 'WordLayout',
	#superclass : 'BitsLayout',
	#category : 'Kernel-Layouts',
	#package : 'Kernel-Layouts'
}

{ #category : 'accessing' }
WordLayout class >> elementKind [
	^ #words
]

{ #category : 'accessing' }
WordLayout >> bytesPerSlot [
	^ 4
]

{ #category : 'testing' }
WordLayout >> isWords [
	^ true
]

"
Instances hold 64-bit integers. The VM has no such objects, so a class cannot be defined with me.
"
Class {
	#name : 'DoubleWordLayout',
	#superclass : 'BitsLayout',
	#category : 'Kernel-Layouts',
	#package : 'Kernel-Layouts'
}

{ #category : 'accessing' }
DoubleWordLayout >> bytesPerSlot [
	^ 8
]

{ #category : 'testing' }
DoubleWordLayout >> isDoubleWords [
	^ true
]

"
Instances hold 16-bit integers. The VM has no such objects, so a class cannot be defined with me.
"
Class {
	#name : 'DoubleByteLayout',
	#superclass : 'BitsLayout',
	#category : 'Kernel-Layouts',
	#package : 'Kernel-Layouts'
}

{ #category : 'accessing' }
DoubleByteLayout >> bytesPerSlot [
	^ 2
]

{ #category : 'testing' }
DoubleByteLayout >> isDoubleBytes [
	^ true
]

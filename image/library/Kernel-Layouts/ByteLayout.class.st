"
Instances hold bytes, and have no named variables.
"
Class {
	#name : 'ByteLayout',
	#superclass : 'BitsLayout',
	#category : 'Kernel-Layouts',
	#package : 'Kernel-Layouts'
}

{ #category : 'accessing' }
ByteLayout class >> elementKind [
	^ #bytes
]

{ #category : 'accessing' }
ByteLayout >> bytesPerSlot [
	^ 1
]

{ #category : 'testing' }
ByteLayout >> isBytes [
	^ true
]

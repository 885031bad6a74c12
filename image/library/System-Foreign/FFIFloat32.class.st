"
C's float.
"
Class {
	#name : 'FFIFloat32',
	#superclass : 'FFIFloatType',
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFIFloat32 >> externalTypeSize [
	^ 4
]

{ #category : 'accessing' }
FFIFloat32 >> valueCode [
	^ #float
]

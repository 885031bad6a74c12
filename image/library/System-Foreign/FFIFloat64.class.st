"
C's double.
"
Class {
	#name : 'FFIFloat64',
	#superclass : 'FFIFloatType',
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFIFloat64 >> externalTypeSize [
	^ 8
]

{ #category : 'accessing' }
FFIFloat64 >> valueCode [
	^ #double
]

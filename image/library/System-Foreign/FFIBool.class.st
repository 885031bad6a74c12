"
C's bool, of one byte. An Integer is true unless it is zero.
"
Class {
	#name : 'FFIBool',
	#superclass : 'FFIExternalType',
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFIBool >> externalTypeSize [
	^ 1
]

{ #category : 'accessing' }
FFIBool >> valueCode [
	^ #bool
]

{ #category : 'converting' }
FFIBool >> rawOf: value [
	^ value isInteger ifTrue: [ value ~= 0 ] ifFalse: [ value ]
]

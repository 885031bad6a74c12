"
An unsigned integer of 16 bits.
"
Class {
	#name : 'FFIUInt16',
	#superclass : 'FFIIntegerType',
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFIUInt16 >> externalTypeSize [
	^ 2
]

{ #category : 'accessing' }
FFIUInt16 >> valueCode [
	^ #uint16
]

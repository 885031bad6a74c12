"
An unsigned integer of 8 bits.
"
Class {
	#name : 'FFIUInt8',
	#superclass : 'FFIIntegerType',
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFIUInt8 >> externalTypeSize [
	^ 1
]

{ #category : 'accessing' }
FFIUInt8 >> valueCode [
	^ #uint8
]

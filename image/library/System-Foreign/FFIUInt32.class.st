"
An unsigned integer of 32 bits.
"
Class {
	#name : 'FFIUInt32',
	#superclass : 'FFIIntegerType',
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFIUInt32 >> externalTypeSize [
	^ 4
]

{ #category : 'accessing' }
FFIUInt32 >> valueCode [
	^ #uint32
]

"
An unsigned integer of 64 bits.
"
Class {
	#name : 'FFIUInt64',
	#superclass : 'FFIIntegerType',
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFIUInt64 >> externalTypeSize [
	^ 8
]

{ #category : 'accessing' }
FFIUInt64 >> valueCode [
	^ #uint64
]

"
A signed integer of 32 bits.
"
Class {
	#name : 'FFIInt32',
	#superclass : 'FFIUInt32',
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFIInt32 >> valueCode [
	^ #int32
]

"
A signed integer of 8 bits.
"
Class {
	#name : 'FFIInt8',
	#superclass : 'FFIUInt8',
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFIInt8 >> valueCode [
	^ #int8
]

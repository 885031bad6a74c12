"
A signed integer of 64 bits.
"
Class {
	#name : 'FFIInt64',
	#superclass : 'FFIUInt64',
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFIInt64 >> valueCode [
	^ #int64
]

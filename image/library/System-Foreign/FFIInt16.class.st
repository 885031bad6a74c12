"
A signed integer of 16 bits.
"
Class {
	#name : 'FFIInt16',
	#superclass : 'FFIUInt16',
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFIInt16 >> valueCode [
	^ #int16
]

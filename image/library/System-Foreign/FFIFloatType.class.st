"
A floating-point number, which takes any Number.
"
Class {
	#name : 'FFIFloatType',
	#superclass : 'FFIExternalType',
	#package : 'System-Foreign'
}

{ #category : 'converting' }
FFIFloatType >> rawOf: value [
	^ value isNumber ifTrue: [ value asFloat ] ifFalse: [ value ]
]

"
A truth that C keeps in an int.
"
Class {
	#name : 'FFIBoolean32',
	#superclass : 'FFIIntegerType',
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFIBoolean32 >> externalTypeSize [
	^ 4
]

{ #category : 'accessing' }
FFIBoolean32 >> valueCode [
	^ #int32
]

{ #category : 'converting' }
FFIBoolean32 >> valueOf: raw [
	^ raw ~= 0
]

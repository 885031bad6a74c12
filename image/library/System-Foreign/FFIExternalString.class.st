"
Text that ends in a zero.
"
Class {
	#name : 'FFIExternalString',
	#superclass : 'FFIOop',
	#package : 'System-Foreign'
}

{ #category : 'testing' }
FFIExternalString >> isText [
	^ pointerArity = 0
]

{ #category : 'memory' }
FFIExternalString >> handle: aHandle at: index [
	| address |
	address := super handle: aHandle at: index.
	^ self isText ifTrue: [ address isNull ifFalse: [ address readString ] ] ifFalse: [ address ]
]

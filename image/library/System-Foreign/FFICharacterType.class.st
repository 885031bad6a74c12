"
C's char, which is read as a Character. With one star it is text.
"
Class {
	#name : 'FFICharacterType',
	#superclass : 'FFIIntegerType',
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFICharacterType >> externalTypeSize [
	^ 1
]

{ #category : 'accessing' }
FFICharacterType >> valueCode [
	^ #int8
]

{ #category : 'testing' }
FFICharacterType >> isText [
	^ pointerArity = 1
]

{ #category : 'converting' }
FFICharacterType >> rawOf: value [
	| raw |
	raw := super rawOf: value.
	^ (raw isInteger and: [ raw between: 128 and: 255 ]) ifTrue: [ raw - 256 ] ifFalse: [ raw ]
]

{ #category : 'converting' }
FFICharacterType >> valueOf: raw [
	^ Character value: raw \\ 256
]

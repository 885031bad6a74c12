"
I am an integer of 61 bits, held in the reference itself. When a result does not fit, my primitives fail
and those of Integer take over.
"
Class {
	#name : 'SmallInteger',
	#superclass : 'Integer',
	#type : 'immediate',
	#category : 'Kernel-Numbers',
	#package : 'Kernel-Numbers'
}

{ #category : 'constants' }
SmallInteger class >> maxVal [
	^ 1152921504606846975
]

{ #category : 'constants' }
SmallInteger class >> minVal [
	^ -1152921504606846976
]

{ #category : 'arithmetic' }
SmallInteger >> + aNumber [
	<primitive: 1>
	^ aNumber isFloat ifTrue: [ self asFloat + aNumber ] ifFalse: [ super + aNumber ]
]

{ #category : 'arithmetic' }
SmallInteger >> - aNumber [
	<primitive: 2>
	^ aNumber isFloat ifTrue: [ self asFloat - aNumber ] ifFalse: [ super - aNumber ]
]

{ #category : 'arithmetic' }
SmallInteger >> * aNumber [
	<primitive: 9>
	^ aNumber isFloat ifTrue: [ self asFloat * aNumber ] ifFalse: [ super * aNumber ]
]

{ #category : 'arithmetic' }
SmallInteger >> / aNumber [
	<primitive: 10>
	^ aNumber isFloat ifTrue: [ self asFloat / aNumber ] ifFalse: [ super / aNumber ]
]

{ #category : 'arithmetic' }
SmallInteger >> \\ aNumber [
	<primitive: 11>
	^ super \\ aNumber
]

{ #category : 'arithmetic' }
SmallInteger >> % aNumber [
	<primitive: 11>
	^ super \\ aNumber
]

{ #category : 'arithmetic' }
SmallInteger >> // aNumber [
	<primitive: 12>
	^ super // aNumber
]

{ #category : 'arithmetic' }
SmallInteger >> quo: aNumber [
	<primitive: 13>
	^ super quo: aNumber
]

{ #category : 'arithmetic' }
SmallInteger >> rem: aNumber [
	<primitive: 20>
	^ super rem: aNumber
]

{ #category : 'arithmetic' }
SmallInteger >> abs [
	^ self < 0 ifTrue: [ 0 - self ] ifFalse: [ self ]
]

{ #category : 'comparing' }
SmallInteger >> < aNumber [
	<primitive: 3>
	^ aNumber isFloat ifTrue: [ aNumber > self ] ifFalse: [ super < aNumber ]
]

{ #category : 'comparing' }
SmallInteger >> > aNumber [
	<primitive: 4>
	^ aNumber isFloat ifTrue: [ aNumber < self ] ifFalse: [ super > aNumber ]
]

{ #category : 'comparing' }
SmallInteger >> <= aNumber [
	<primitive: 5>
	^ aNumber isFloat ifTrue: [ aNumber >= self ] ifFalse: [ super <= aNumber ]
]

{ #category : 'comparing' }
SmallInteger >> >= aNumber [
	<primitive: 6>
	^ aNumber isFloat ifTrue: [ aNumber <= self ] ifFalse: [ super >= aNumber ]
]

{ #category : 'comparing' }
SmallInteger >> = anObject [
	<primitive: 7>
	^ anObject isFloat ifTrue: [ anObject = self ] ifFalse: [ super = anObject ]
]

{ #category : 'comparing' }
SmallInteger >> ~= anObject [
	<primitive: 8>
	^ (self = anObject) not
]

{ #category : 'comparing' }
SmallInteger >> hash [
	<primitive: 159>
	^ self primitiveFailed
]

{ #category : 'comparing' }
SmallInteger >> hashMultiply [
	"A scrambled, non-negative integer below 2^30."
	<primitive: 159>
	^ self primitiveFailed
]

{ #category : 'bit manipulation' }
SmallInteger >> bitAnd: anInteger [
	<primitive: 14>
	^ super bitAnd: anInteger
]

{ #category : 'bit manipulation' }
SmallInteger >> & anInteger [
	<primitive: 14>
	^ super bitAnd: anInteger
]

{ #category : 'bit manipulation' }
SmallInteger >> bitOr: anInteger [
	<primitive: 15>
	^ super bitOr: anInteger
]

{ #category : 'bit manipulation' }
SmallInteger >> bitXor: anInteger [
	<primitive: 16>
	^ super bitXor: anInteger
]

{ #category : 'bit manipulation' }
SmallInteger >> bitShift: count [
	<primitive: 17>
	^ super bitShift: count
]

{ #category : 'bit manipulation' }
SmallInteger >> << count [
	<primitive: 17>
	^ super bitShift: count
]

{ #category : 'bit manipulation' }
SmallInteger >> bitStringLength [
	^ 61
]

{ #category : 'testing' }
SmallInteger >> isLarge [
	^ false
]

{ #category : 'converting' }
SmallInteger >> asFloat [
	<primitive: 40>
	^ super asFloat
]

{ #category : 'printing' }
SmallInteger >> printStringBase: base [
	"Decimal needs no named primitive, so that even a bare runtime can print its answers."
	| size rest text |
	base == 10 ifFalse: [ ^ super printStringBase: base ].
	size := self decimalDigitLength + self signBit.
	text := ByteString basicNew: size.
	rest := self.
	size to: 1 by: -1 do: [ :index |
		text basicAt: index put: (rest rem: 10) abs + 48.
		rest := rest quo: 10 ].
	self < 0 ifTrue: [ text at: 1 put: $- ].
	^ text
]

{ #category : 'accessing' }
SmallInteger >> decimalDigitLength [
	| count rest |
	count := 1.
	rest := self.
	[ (rest := rest quo: 10) = 0 ] whileFalse: [ count := count + 1 ].
	^ count
]

{ #category : 'copying' }
SmallInteger >> shallowCopy [
	^ self
]

{ #category : 'copying' }
SmallInteger >> deepCopy [
	^ self
]

{ #category : 'mathematical functions' }
SmallInteger >> sqrt [
	"Below 2^52 a Float's root is whole only if it is exact."
	| root |
	self > 16rFFFFFFFFFFFFF ifTrue: [ ^ super sqrt ].
	root := self asFloat sqrt.
	^ root = root truncated ifTrue: [ root truncated ] ifFalse: [ root ]
]

{ #category : 'mathematical functions' }
SmallInteger >> ln [
	^ self > 0 ifTrue: [ self asFloat ln ] ifFalse: [ super ln ]
]

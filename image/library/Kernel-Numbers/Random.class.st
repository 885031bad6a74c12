"
I am a stream of pseudo-random numbers, by Blackman and Vigna's xoshiro128** algorithm, whose words of
32 bits keep every step within SmallIntegers. The same seed gives the same sequence; without one, I take
a seed from the operating system. I am not fit for cryptography.
"
Class {
	#name : 'Random',
	#superclass : 'Object',
	#instVars : [ 'seed', 's0', 's1', 's2', 's3' ],
	#category : 'Kernel-Numbers',
	#package : 'Kernel-Numbers'
}

{ #category : 'instance creation' }
Random class >> seed: aNumber [
	^ self basicNew seed: aNumber
]

{ #category : 'accessing' }
Random class >> shared [
	"The generator behind atRandom and shuffled."
	^ SharedRandom globalGenerator
]

{ #category : 'initialization' }
Random >> initialize [
	self useClockBasedSeed
]

{ #category : 'initialization' }
Random >> useClockBasedSeed [
	self seed: self systemSeed
]

{ #category : 'accessing' }
Random >> seed [
	^ seed
]

{ #category : 'accessing' }
Random >> seed: aNumber [
	| bits |
	seed := aNumber.
	bits := aNumber isInteger ifTrue: [ aNumber ] ifFalse: [ aNumber hash ].
	s0 := self mix: bits + 16r9E3779B9.
	s1 := self mix: bits >> 32 + s0 + 1.
	s2 := self mix: s1 + 16r9E3779B9.
	s3 := (self mix: s0 + s2) bitOr: 1
]

{ #category : 'accessing' }
Random >> next [
	"A Float that is at least 0 and below 1."
	^ ((self nextWord bitShift: 21) + (self nextWord bitShift: -11)) asFloat / 9007199254740992.0
]

{ #category : 'accessing' }
Random >> next: count [
	^ self next: count into: (Array new: count)
]

{ #category : 'accessing' }
Random >> next: count into: aCollection [
	1 to: count do: [ :index | aCollection at: index put: self next ].
	^ aCollection
]

{ #category : 'accessing' }
Random >> nextBetween: low and: high [
	^ (high - low) * self next + low
]

{ #category : 'accessing' }
Random >> nextBoolean [
	^ self nextWord odd
]

{ #category : 'accessing' }
Random >> nextInteger: limit [
	"An integer from 1 to the limit, all equally likely: draws that fall outside are thrown away."
	| largest width drawn |
	limit >= 1 ifFalse: [ ^ DomainError signal: 'the limit must be at least 1' from: 1 ].
	largest := limit floor - 1.
	width := largest highBit.
	[ (drawn := self nextBits: width) > largest ] whileTrue.
	^ drawn + 1
]

{ #category : 'accessing' }
Random >> nextInt: limit [
	^ self nextInteger: limit
]

{ #category : 'accessing' }
Random >> nextIntegerBetween: low and: high [
	^ low - 1 + (self nextInteger: high - low + 1)
]

{ #category : 'private' }
Random >> nextBits: width [
	| half |
	width <= 32 ifTrue: [ ^ self nextWord bitShift: width - 32 ].
	half := width // 2.
	^ (self nextBits: width - half) << half + (self nextBits: half)
]

{ #category : 'private' }
Random >> nextWord [
	| result shifted |
	result := (self rotate: (s1 * 5 bitAnd: 16rFFFFFFFF) by: 7) * 9 bitAnd: 16rFFFFFFFF.
	shifted := (s1 bitShift: 9) bitAnd: 16rFFFFFFFF.
	s2 := s2 bitXor: s0.
	s3 := s3 bitXor: s1.
	s1 := s1 bitXor: s2.
	s0 := s0 bitXor: s3.
	s2 := s2 bitXor: shifted.
	s3 := self rotate: s3 by: 11.
	^ result
]

{ #category : 'private' }
Random >> rotate: word by: count [
	^ ((word bitShift: count) bitAnd: 16rFFFFFFFF) bitOr: (word bitShift: count - 32)
]

{ #category : 'private' }
Random >> mix: anInteger [
	"Scramble the low 32 bits, one to one, so that neighbouring seeds give unrelated sequences."
	| word |
	word := anInteger bitAnd: 16rFFFFFFFF.
	3 timesRepeat: [ word := (word bitXor: word >> 16) * 16r45D9F3B bitAnd: 16rFFFFFFFF ].
	^ word
]

{ #category : 'private' }
Random >> systemSeed [
	<primitive: 'randomSeed'>
	^ self primitiveFailed
]

"
I compute cyclic redundancy checks of bytes, or of characters by their low eight bits.
"
Class {
	#name : 'CRC',
	#superclass : 'Checksum',
	#category : 'System-Hashing',
	#package : 'System-Hashing'
}

{ #category : 'computing' }
CRC class >> crc16FromCollection: bytes [
	"CRC-16/ARC."
	^ self remainderOf: bytes startingWith: 0 polynomial: 16rA001
]

{ #category : 'summing' }
CRC class >> crc32FromCollection: bytes [
	"The checksum of zip and PNG."
	| sequence |
	sequence := bytes isSequenceable ifTrue: [ bytes ] ifFalse: [ bytes asArray ].
	^ self continue: 0 with: (self bytesOf: sequence from: 1 to: sequence size)
]

{ #category : 'summing' }
CRC class >> update: register from: start to: stop in: bytes [
	"CRC-32 without its inversions: register starts at 16rFFFFFFFF, and the checksum is the last one inverted."
	^ (self continue: register bitInvert32 with: (self bytesOf: bytes from: start to: stop)) bitInvert32
]

{ #category : 'private' }
CRC class >> remainderOf: bytes startingWith: initial polynomial: reflectedBits [
	| remainder |
	remainder := initial.
	bytes do: [ :each |
		remainder := remainder bitXor: (each asInteger bitAnd: 255).
		8 timesRepeat: [ remainder := remainder >> 1 bitXor: (remainder bitAnd: 1) * reflectedBits ] ].
	^ remainder
]

{ #category : 'private' }
CRC class >> continue: sum with: bytes [
	<primitive: 'crc32'>
	^ self primitiveFailed
]

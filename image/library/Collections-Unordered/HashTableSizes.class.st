"
Chooses the prime sizes of hash tables.
"
Class {
	#name : 'HashTableSizes',
	#superclass : 'Object',
	#category : 'Collections-Unordered',
	#package : 'Collections-Unordered'
}

{ #category : 'sizing' }
HashTableSizes class >> atLeast: minimum [
	| candidate |
	#(5 11 17 23 31 43 59 79 107) do: [ :size | size >= minimum ifTrue: [ ^ size ] ].
	candidate := minimum ceiling bitOr: 1.
	[ self hasOddDivisor: candidate ] whileTrue: [ candidate := candidate + 2 ].
	^ candidate
]

{ #category : 'private' }
HashTableSizes class >> hasOddDivisor: anInteger [
	| divisor |
	divisor := 3.
	[ divisor * divisor <= anInteger ] whileTrue: [
		anInteger \\ divisor = 0 ifTrue: [ ^ true ].
		divisor := divisor + 2 ].
	^ false
]

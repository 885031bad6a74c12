"
Makes UUIDs. next answers a random one. nextInSequence answers one that shows when and by which generator it was made, and so can be guessed.
"
Class {
	#name : 'UUIDGenerator',
	#superclass : 'Object',
	#instVars : [
		'node',
		'counter'
	],
	#classVars : [
		'Default'
	],
	#category : 'System-Platform',
	#package : 'System-Platform'
}

{ #category : 'accessing' }
UUIDGenerator class >> default [
	^ Default ifNil: [ Default := self new ]
]

{ #category : 'accessing' }
UUIDGenerator class >> next [
	^ UUID new
]

{ #category : 'initialization' }
UUIDGenerator >> initialize [
	node := UUID new uuidData first: 4.
	counter := AtomicCell new.
	counter value: 0
]

{ #category : 'generating' }
UUIDGenerator >> next [
	^ UUID new
]

{ #category : 'generating' }
UUIDGenerator >> nextInSequence [
	"Microseconds, a count, random bytes and my node."
	| count |
	count := counter update: [ :old | old + 1 \\ 65536 ].
	^ UUID withAll: (Time microsecondClockValue asByteArrayOfSize: 8) reversed , (count asByteArrayOfSize: 2) , (UUID new uuidData last: 2) , node
]

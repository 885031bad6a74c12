"
The pipes that one child writes to. Whoever waits for anything from that child waits here, and meanwhile empties all of them into memory.
So the child is never stuck on a full pipe while we are stuck on something else.
"
Class {
	#name : 'PipeGroup',
	#superclass : 'Object',
	#instVars : [
		'readers'
	],
	#category : 'System-Subprocesses',
	#package : 'System-Subprocesses'
}

{ #category : 'initialization' }
PipeGroup >> initialize [
	readers := #(  )
]

{ #category : 'accessing' }
PipeGroup >> add: aReader [
	readers := readers copyWith: aReader.
	aReader group: self
]

{ #category : 'waiting' }
PipeGroup >> await: handles until: aBlock [
	^ self await: handles until: aBlock forMilliseconds: Float infinity
]

{ #category : 'waiting' }
PipeGroup >> await: handles until: aBlock forMilliseconds: limit [
	"Answers whether aBlock became true in time. It is tried again whenever one of handles is ready."
	| start left |
	start := Time millisecondClockValue.
	[ aBlock value ] whileFalse: [
		left := limit - (Time millisecondClockValue - start).
		left <= 0 ifTrue: [ ^ false ].
		Channel awaitAny: handles , self openHandles upTo: (left min: (self longestWaitOn: handles)) ceiling.
		readers do: [ :each | each receive ] ].
	^ true
]

{ #category : 'private' }
PipeGroup >> openHandles [
	^ (readers reject: [ :each | each hasEnded ]) collect: [ :each | each handle ]
]

{ #category : 'private' }
PipeGroup >> longestWaitOn: handles [
	"Another process may take what we wait for. With no handle there is nothing to wake us."
	^ handles isEmpty ifTrue: [ 10 ] ifFalse: [ 100 ]
]

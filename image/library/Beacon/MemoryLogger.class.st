"
Keeps the signals, oldest first.
"
Class {
	#name : 'MemoryLogger',
	#superclass : 'SignalLogger',
	#instVars : [
		'recordings',
		'mutex'
	],
	#category : 'Beacon',
	#package : 'Beacon'
}

{ #category : 'accessing' }
MemoryLogger class >> reset [
	self instance reset
]

{ #category : 'initialization' }
MemoryLogger >> initialize [
	mutex := Mutex new.
	self reset
]

{ #category : 'initialization' }
MemoryLogger >> reset [
	mutex critical: [ recordings := OrderedCollection new ]
]

{ #category : 'accessing' }
MemoryLogger >> recordings [
	^ mutex critical: [ recordings copy ]
]

{ #category : 'logging' }
MemoryLogger >> nextPut: aSignal [
	mutex critical: [ recordings addLast: aSignal ]
]

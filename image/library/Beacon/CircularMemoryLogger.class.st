"
Keeps only the latest signals: a thousand, unless it is told another number.
"
Class {
	#name : 'CircularMemoryLogger',
	#superclass : 'MemoryLogger',
	#instVars : [
		'entryCount'
	],
	#category : 'Beacon',
	#package : 'Beacon'
}

{ #category : 'initialization' }
CircularMemoryLogger >> initialize [
	super initialize.
	entryCount := 1000
]

{ #category : 'accessing' }
CircularMemoryLogger >> entryCount: count [
	entryCount := count
]

{ #category : 'logging' }
CircularMemoryLogger >> nextPut: aSignal [
	mutex critical: [
		recordings addLast: aSignal.
		recordings removeFirst: (recordings size - entryCount max: 0) ]
]

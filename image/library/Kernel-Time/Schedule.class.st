"
I am the instants of a Timespan that are reached from its start by taking some Durations in turn, over and over.
"
Class {
	#name : 'Schedule',
	#superclass : 'Timespan',
	#instVars : [ 'schedule' ],
	#category : 'Kernel-Time',
	#package : 'Kernel-Time'
}

{ #category : 'accessing' }
Schedule >> schedule [
	^ schedule
]

{ #category : 'accessing' }
Schedule >> schedule: durations [
	(durations notEmpty and: [ durations allSatisfy: [ :each | each > Duration zero ] ])
		ifFalse: [ ^ self error: 'a schedule needs steps, all of them positive' ].
	schedule := durations asArray
]

{ #category : 'enumerating' }
Schedule >> scheduleDo: aBlock [
	| instant last |
	instant := start.
	last := self end.
	[ schedule do: [ :step |
		instant > last ifTrue: [ ^ self ].
		aBlock value: instant.
		instant := instant + step ] ] repeat
]

{ #category : 'enumerating' }
Schedule >> between: first and: last do: aBlock [
	self scheduleDo: [ :each | (each between: first and: last) ifTrue: [ aBlock value: each ] ]
]

{ #category : 'enumerating' }
Schedule >> dateAndTimes [
	^ Array streamContents: [ :stream | self scheduleDo: [ :each | stream nextPut: each ] ]
]

{ #category : 'testing' }
Schedule >> includes: aDateAndTime [
	self between: aDateAndTime and: aDateAndTime do: [ :each | ^ true ].
	^ false
]

{ #category : 'accessing' }
Schedule >> scheduleDuration [
	^ schedule inject: Duration zero into: [ :sum :each | sum + each ]
]

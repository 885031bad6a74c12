"
I add up the time that passes between each activate and the next suspend.
"
Class {
	#name : 'Stopwatch',
	#superclass : 'Object',
	#instVars : [ 'elapsed', 'startedAt', 'timespans' ],
	#category : 'Kernel-Time',
	#package : 'Kernel-Time'
}

{ #category : 'initialization' }
Stopwatch >> initialize [
	self reset
]

{ #category : 'control' }
Stopwatch >> reset [
	elapsed := 0.
	startedAt := nil.
	timespans := OrderedCollection new
]

{ #category : 'control' }
Stopwatch >> activate [
	self isActive ifTrue: [ ^ self ].
	timespans add: (Timespan starting: DateAndTime now).
	startedAt := Time monotonicNanoseconds
]

{ #category : 'control' }
Stopwatch >> reActivate [
	self suspend; activate
]

{ #category : 'control' }
Stopwatch >> suspend [
	| before |
	self isActive ifFalse: [ ^ self ].
	before := elapsed.
	elapsed := self duration asNanoSeconds.
	startedAt := nil.
	timespans last duration: (elapsed - before) nanoSeconds
]

{ #category : 'accessing' }
Stopwatch >> duration [
	^ Duration nanoSeconds: elapsed + (startedAt ifNil: [ 0 ] ifNotNil: [ Time monotonicNanoseconds - startedAt ])
]

{ #category : 'accessing' }
Stopwatch >> state [
	^ self isActive ifTrue: [ #active ] ifFalse: [ #suspended ]
]

{ #category : 'testing' }
Stopwatch >> isActive [
	^ startedAt notNil
]

{ #category : 'testing' }
Stopwatch >> isSuspended [
	^ startedAt isNil
]

{ #category : 'printing' }
Stopwatch >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; nextPutAll: self state; nextPut: $:; print: self duration; nextPut: $)
]

{ #category : 'accessing' }
Stopwatch >> timespans [
	"One for each time that I was active. The last has no length until I am suspended."
	^ timespans
]

{ #category : 'accessing' }
Stopwatch >> start [
	^ timespans first start
]

{ #category : 'accessing' }
Stopwatch >> end [
	^ self isActive ifTrue: [ DateAndTime now ] ifFalse: [ timespans last limit ]
]

{ #category : 'initialization' }
Stopwatch >> postMaterialize [
	"One that was saved with no timespans."
	timespans ifNotNil: [ ^ self ].
	timespans := OrderedCollection new.
	self isActive ifTrue: [ timespans add: (Timespan starting: DateAndTime now) ]
]

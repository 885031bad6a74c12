"
A block that says how far it has come. Nothing is displayed: subscribe to #jobAnnouncer to show or log it.
"
Class {
	#name : 'Job',
	#superclass : 'Object',
	#instVars : [ 'block', 'owner', 'title', 'min', 'max', 'currentValue', 'parent', 'children', 'isRunning' ],
	#classVars : [ 'JobAnnouncer' ],
	#category : 'System-Jobs',
	#package : 'System-Jobs'
}

{ #category : 'class initialization' }
Job class >> initialize [
	JobAnnouncer ifNil: [ JobAnnouncer := Announcer new ]
]

{ #category : 'instance creation' }
Job class >> block: aBlock [
	^ self block: aBlock owner: aBlock receiver
]

{ #category : 'instance creation' }
Job class >> block: aBlock owner: anObject [
	^ self new block: aBlock; owner: anObject; yourself
]

{ #category : 'accessing' }
Job class >> current [
	"The innermost job that this process is running, or nil."
	^ CurrentJob value
]

{ #category : 'accessing' }
Job class >> jobAnnouncer [
	^ JobAnnouncer
]

{ #category : 'initialization' }
Job >> initialize [
	title := ''.
	min := currentValue := 0.
	max := 100.
	children := OrderedCollection new.
	isRunning := false
]

{ #category : 'running' }
Job >> run [
	"Answers the value of my block, which may take me as its argument."
	^ [
		self start.
		CurrentJob value: self during: [ block cull: self ] ] ensure: [ self finish ]
]

{ #category : 'running' }
Job >> isRunning [
	^ isRunning
]

{ #category : 'accessing' }
Job >> block [
	^ block
]

{ #category : 'accessing' }
Job >> block: aBlock [
	block := aBlock
]

{ #category : 'accessing' }
Job >> owner [
	^ owner
]

{ #category : 'accessing' }
Job >> owner: anObject [
	owner := anObject
]

{ #category : 'accessing' }
Job >> parent [
	^ parent
]

{ #category : 'accessing' }
Job >> children [
	^ children copy
]

{ #category : 'accessing' }
Job >> announcer [
	^ JobAnnouncer
]

{ #category : 'accessing' }
Job >> title [
	^ title
]

{ #category : 'accessing' }
Job >> title: aString [
	title := aString.
	self announceChange
]

{ #category : 'accessing' }
Job >> label [
	^ self title
]

{ #category : 'accessing' }
Job >> label: aString [
	self title: aString
]

{ #category : 'accessing' }
Job >> lookup: testBlock ifNone: noneBlock [
	"The first to satisfy testBlock, of me and the jobs around me."
	(testBlock value: self) ifTrue: [ ^ self ].
	^ parent ifNil: noneBlock ifNotNil: [ parent lookup: testBlock ifNone: noneBlock ]
]

{ #category : 'progress' }
Job >> min [
	^ min
]

{ #category : 'progress' }
Job >> min: aNumber [
	self keepingProgress: [ min := aNumber ]
]

{ #category : 'progress' }
Job >> max [
	^ max
]

{ #category : 'progress' }
Job >> max: aNumber [
	self keepingProgress: [ max := aNumber ]
]

{ #category : 'progress' }
Job >> currentValue [
	^ currentValue
]

{ #category : 'progress' }
Job >> currentValue: aNumber [
	currentValue := aNumber.
	self announceChange
]

{ #category : 'progress' }
Job >> current [
	^ self currentValue
]

{ #category : 'progress' }
Job >> current: aNumber [
	self currentValue: aNumber
]

{ #category : 'progress' }
Job >> value [
	^ self currentValue
]

{ #category : 'progress' }
Job >> value: numberOrTitle [
	numberOrTitle isString ifTrue: [ self title: numberOrTitle ] ifFalse: [ self currentValue: numberOrTitle ]
]

{ #category : 'progress' }
Job >> increment [
	self currentValue: currentValue + 1
]

{ #category : 'progress' }
Job >> decrement [
	self currentValue: currentValue - 1
]

{ #category : 'progress' }
Job >> progress [
	"From 0.0 to 1.0."
	^ min >= max ifTrue: [ 1.0 ] ifFalse: [ ((currentValue - min) / (max - min)) asFloat min: 1.0 max: 0.0 ]
]

{ #category : 'progress' }
Job >> progress: aFraction [
	self currentValue: min + (max - min * aFraction)
]

{ #category : 'private' }
Job >> keepingProgress: aBlock [
	"A job that has not begun stays at its start when its bounds move."
	| isAtStart |
	isAtStart := currentValue = min.
	aBlock value.
	self currentValue: (isAtStart ifTrue: [ min ] ifFalse: [ currentValue ])
]

{ #category : 'private' }
Job >> start [
	parent := CurrentJob value.
	parent ifNotNil: [ parent addChild: self ].
	isRunning := true.
	self announcer announce: (JobStart on: self)
]

{ #category : 'private' }
Job >> finish [
	isRunning := false.
	parent ifNotNil: [ parent removeChild: self ].
	self announcer announce: (JobEnd on: self)
]

{ #category : 'private' }
Job >> addChild: aJob [
	children add: aJob
]

{ #category : 'private' }
Job >> removeChild: aJob [
	children remove: aJob ifAbsent: [  ]
]

{ #category : 'private' }
Job >> announceChange [
	isRunning ifTrue: [ self announcer announce: (JobChange on: self) ]
]

"
Receives signals from when it is started until it is stopped. A subclass takes each in nextPut:, in the process that emitted it.
Instances has the one instance of each class that the class-side messages use.
"
Class {
	#name : 'SignalLogger',
	#superclass : 'Object',
	#instVars : [
		'beacon',
		'name'
	],
	#classVars : [
		'Instances',
		'InstancesLock'
	],
	#category : 'Beacon',
	#package : 'Beacon'
}

{ #category : 'class initialization' }
SignalLogger class >> initialize [
	Instances := IdentityDictionary new.
	InstancesLock := Mutex new
]

{ #category : 'instance creation' }
SignalLogger class >> named: aString [
	^ self new name: aString; yourself
]

{ #category : 'instance creation' }
SignalLogger class >> for: aBeacon [
	^ self new beacon: aBeacon; yourself
]

{ #category : 'accessing' }
SignalLogger class >> instance [
	^ InstancesLock critical: [ Instances at: self ifAbsentPut: [ self new ] ]
]

{ #category : 'accessing' }
SignalLogger class >> resetInstance [
	(InstancesLock critical: [ Instances removeKey: self ifAbsent: [ ^ self ] ]) stop
]

{ #category : 'accessing' }
SignalLogger class >> resetAllInstances [
	self withAllSubclasses do: [ :each | each resetInstance ]
]

{ #category : 'running' }
SignalLogger class >> start [
	^ self instance start
]

{ #category : 'running' }
SignalLogger class >> startFor: kinds [
	^ self instance startFor: kinds
]

{ #category : 'running' }
SignalLogger class >> stop [
	^ self instance stop
]

{ #category : 'running' }
SignalLogger class >> stopAll [
	(Beacon loggersOf: self) do: [ :each | each stop ]
]

{ #category : 'running' }
SignalLogger class >> runDuring: aBlock [
	^ self instance runDuring: aBlock
]

{ #category : 'accessing' }
SignalLogger >> beacon [
	^ beacon ifNil: [ Beacon instance ]
]

{ #category : 'accessing' }
SignalLogger >> beacon: aBeacon [
	beacon := aBeacon
]

{ #category : 'accessing' }
SignalLogger >> name [
	^ name ifNil: [ self class name ]
]

{ #category : 'accessing' }
SignalLogger >> name: aString [
	name := aString
]

{ #category : 'testing' }
SignalLogger >> isRunning [
	^ self beacon loggers identityIncludes: self
]

{ #category : 'running' }
SignalLogger >> start [
	self startFor: Announcement
]

{ #category : 'running' }
SignalLogger >> startFor: kinds [
	"kinds is a class of signals, or several joined with commas. They replace the ones that I had."
	self stop.
	self beacon when: kinds send: #nextPut: to: self
]

{ #category : 'running' }
SignalLogger >> stop [
	self beacon unsubscribe: self
]

{ #category : 'running' }
SignalLogger >> runDuring: aBlock [
	self runFor: Announcement during: aBlock
]

{ #category : 'running' }
SignalLogger >> runFor: kinds during: aBlock [
	[ self startFor: kinds. aBlock value ] ensure: [ self stop ]
]

{ #category : 'logging' }
SignalLogger >> nextPut: aSignal [
	^ self subclassResponsibility
]

{ #category : 'logging' }
SignalLogger >> nextPutAll: signals [
	signals do: [ :each | self nextPut: each ]
]

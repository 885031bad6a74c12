"
Carries the signals that a program emits to the SignalLoggers that are running. With none, a signal goes nowhere.
"
Class {
	#name : 'Beacon',
	#superclass : 'Object',
	#instVars : [
		'announcer'
	],
	#classVars : [
		'Instance'
	],
	#category : 'Beacon',
	#package : 'Beacon'
}

{ #category : 'class initialization' }
Beacon class >> initialize [
	self resetInstance
]

{ #category : 'class initialization' }
Beacon class >> resetInstance [
	Instance := self new
]

{ #category : 'class initialization' }
Beacon class >> reset [
	self resetInstance
]

{ #category : 'accessing' }
Beacon class >> instance [
	^ Instance
]

{ #category : 'accessing' }
Beacon class >> loggers [
	^ Instance loggers
]

{ #category : 'accessing' }
Beacon class >> loggersOf: aClass [
	^ Instance loggersOf: aClass
]

{ #category : 'announcing' }
Beacon class >> announce: aSignal [
	Instance announce: aSignal
]

{ #category : 'initialization' }
Beacon >> initialize [
	announcer := Announcer new
]

{ #category : 'accessing' }
Beacon >> announcer [
	^ announcer
]

{ #category : 'accessing' }
Beacon >> announcer: anAnnouncer [
	announcer := anAnnouncer
]

{ #category : 'accessing' }
Beacon >> loggers [
	^ self loggersOf: SignalLogger
]

{ #category : 'accessing' }
Beacon >> loggersOf: aClass [
	| loggers |
	loggers := OrderedCollection new.
	announcer subscriptions subscriptions do: [ :each |
		(each subscriber isKindOf: aClass) ifTrue: [ loggers addIfNotPresent: each subscriber ] ].
	^ loggers asArray
]

{ #category : 'announcing' }
Beacon >> announce: aSignal [
	announcer announce: aSignal
]

{ #category : 'announcing' }
Beacon >> when: kinds send: selector to: aLogger [
	^ announcer when: kinds send: selector to: aLogger
]

{ #category : 'announcing' }
Beacon >> unsubscribe: aLogger [
	announcer unsubscribe: aLogger
]

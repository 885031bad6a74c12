"
Makes sockets on loopback, and destroys them afterwards.
"
Class {
	#name : 'LoopbackTestCase',
	#superclass : 'TestCase',
	#instVars : [
		'sockets'
	],
	#category : 'Network-Kernel-Tests',
	#package : 'Network-Kernel-Tests'
}

{ #category : 'testing' }
LoopbackTestCase class >> isAbstract [
	^ self == LoopbackTestCase
]

{ #category : 'running' }
LoopbackTestCase >> setUp [
	super setUp.
	sockets := OrderedCollection new
]

{ #category : 'running' }
LoopbackTestCase >> tearDown [
	sockets do: [ :each | each destroy ].
	super tearDown
]

{ #category : 'fixtures' }
LoopbackTestCase >> listener [
	^ sockets add: (Socket newTCP listenOn: 0 backlogSize: 64 interface: NetNameResolver loopBackAddress)
]

{ #category : 'fixtures' }
LoopbackTestCase >> withPairDo: aBlock [
	| listener client |
	listener := self listener.
	client := sockets add: (Socket newTCP connectTo: listener localAddress port: listener localPort).
	^ aBlock value: client value: (sockets add: (listener waitForAcceptFor: 10))
]

{ #category : 'fixtures' }
LoopbackTestCase >> waiting: aBlock [
	"A process that has come to wait in aBlock."
	| process |
	process := aBlock fork.
	[ process isWaiting or: [ process isTerminated ] ] whileFalse: [ 1 milliSecond wait ].
	self assert: process isWaiting.
	^ process
]

"
The lock of a SharedQueue with the protocol of a Monitor, for the subclasses and extensions that change its items themselves.
"
Class {
	#name : 'QueueMonitor',
	#superclass : 'Object',
	#instVars : [ 'lock', 'available' ],
	#category : 'Kernel-Processes',
	#package : 'Kernel-Processes'
}

{ #category : 'instance creation' }
QueueMonitor class >> lock: aSemaphore available: anotherSemaphore [
	^ self new setLock: aSemaphore available: anotherSemaphore
]

{ #category : 'locking' }
QueueMonitor >> critical: aBlock [
	"Unlike a Monitor, I cannot be entered twice."
	^ lock critical: aBlock
]

{ #category : 'signaling' }
QueueMonitor >> signal [
	available signal
]

{ #category : 'signaling' }
QueueMonitor >> signalAll [
	available signalAll
]

{ #category : 'waiting' }
QueueMonitor >> wait [
	[ lock signal. available wait ] ensure: [ lock wait ]
]

{ #category : 'waiting' }
QueueMonitor >> waitWhile: aBlock [
	aBlock whileTrue: [ self wait ]
]

{ #category : 'waiting' }
QueueMonitor >> waitUntil: aBlock [
	aBlock whileFalse: [ self wait ]
]

{ #category : 'private' }
QueueMonitor >> setLock: aSemaphore available: anotherSemaphore [
	lock := aSemaphore.
	available := anotherSemaphore
]

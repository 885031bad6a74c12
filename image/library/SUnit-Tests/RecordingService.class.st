"
Notes what its environment tells it.
"
Class {
	#name : 'RecordingService',
	#superclass : 'TestExecutionService',
	#instVars : [ 'events' ],
	#category : 'SUnit-Tests',
	#package : 'SUnit-Tests'
}

{ #category : 'testing' }
RecordingService class >> isEnabledByDefault [
	^ false
]

{ #category : 'accessing' }
RecordingService >> events [
	^ events ifNil: [ events := OrderedCollection new ]
]

{ #category : 'events' }
RecordingService >> handleException: anException [
	self events add: anException class name
]

{ #category : 'events' }
RecordingService >> handleNewProcess: aProcess [
	self events add: #fork
]

{ #category : 'events' }
RecordingService >> handleCompletedTest [
	self events add: #completed
]

{ #category : 'events' }
RecordingService >> cleanUpAfterTest [
	self events add: #cleaned
]

"
A test's own assertions held, but it left something wrong behind.
"
Class {
	#name : 'DirtyTestError',
	#superclass : 'Error',
	#instVars : [ 'executionEnvironment' ],
	#category : 'SUnit',
	#package : 'SUnit'
}

{ #category : 'signaling' }
DirtyTestError class >> signalFrom: anEnvironment [
	^ self new executionEnvironment: anEnvironment; signal: (self describe: anEnvironment)
]

{ #category : 'private' }
DirtyTestError class >> describe: anEnvironment [
	^ 'The test did not clean up after itself'
]

{ #category : 'accessing' }
DirtyTestError >> executionEnvironment [
	^ executionEnvironment
]

{ #category : 'accessing' }
DirtyTestError >> executionEnvironment: anEnvironment [
	executionEnvironment := anEnvironment
]

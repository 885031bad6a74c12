"
An unhandled error ended a process that the test had forked.
"
Class {
	#name : 'TestFailedByForkedProcess',
	#superclass : 'DirtyTestError',
	#category : 'SUnit',
	#package : 'SUnit'
}

{ #category : 'private' }
TestFailedByForkedProcess class >> describe: anEnvironment [
	^ 'Another process had an unhandled error' , String lf , anEnvironment processMonitor backgroundReport trimRight
]

"
A test that was to leave no process behind has left one.
"
Class {
	#name : 'TestLeftRunningProcess',
	#superclass : 'DirtyTestError',
	#category : 'SUnit',
	#package : 'SUnit'
}

{ #category : 'private' }
TestLeftRunningProcess class >> describe: anEnvironment [
	^ 'Still running: ' , (', ' join: (anEnvironment processMonitor realProcesses collect: [ :each | each name asString ]))
]

"
Signals, and the loggers that get them.
"
Class {
	#name : 'BeaconLoggingTest',
	#superclass : 'TestCase',
	#category : 'Beacon-Tests',
	#package : 'Beacon-Tests'
}

{ #category : 'tests' }
BeaconLoggingTest >> testALoggerGetsSignalsOnlyWhileItRuns [
	| logger |
	logger := MemoryLogger new.
	1 emit.
	logger start; runDuring: [ self assert: logger isRunning. 2 emit ].
	3 emit.
	self deny: logger isRunning.
	self assert: (logger recordings collect: #target) asArray equals: #( 2 )
]

{ #category : 'tests' }
BeaconLoggingTest >> testChoosingKindsAndKeepingTheLatest [
	| logger |
	logger := CircularMemoryLogger new entryCount: 2.
	logger runFor: StringSignal during: [ #( 'a' 'b' 'c' ) do: [ :each | StringSignal emit: each. each emit ] ].
	self assert: (logger recordings collect: #message) asArray equals: #( 'b' 'c' ).
	self assert: (logger recordings last printOneLineString endsWith: ' StringSignal c')
]

"
What happens to the processes of a test, and what its services hear.
"
Class {
	#name : 'TestEnvironmentTest',
	#superclass : 'TestCase',
	#category : 'SUnit-Tests',
	#package : 'SUnit-Tests'
}

{ #category : 'tests' }
TestEnvironmentTest >> testATestAndItsProcessesAreInItsEnvironment [
	self assert: self executionEnvironment testCase identicalTo: self.
	self assert: [ CurrentExecutionEnvironment value ] future value identicalTo: self executionEnvironment.
	self deny: (DefaultExecutionEnvironment beActiveDuring: [ self executionEnvironment ]) isTest.
	self assert: self executionEnvironment isTest
]

{ #category : 'tests' }
TestEnvironmentTest >> testAnErrorInAForkedProcessFailsTheTest [
	| outcome |
	outcome := ScriptedCase outcomeOf: [ [ 1 / 0 ] forkAndWait ].
	self assert: outcome kind equals: #error.
	self assert: (outcome message includesSubstring: 'ZeroDivide').
	self assertEmpty: self executionEnvironment failures
]

{ #category : 'tests' }
TestEnvironmentTest >> testLeftProcessesAreTerminated [
	| never left spared outcome |
	never := Semaphore new.
	outcome := ScriptedCase outcomeOf: [
		left := [ never wait ] fork.
		spared := DefaultExecutionEnvironment beActiveDuring: [ [ never wait ] fork ] ].
	self assert: outcome kind equals: #passed.
	self assert: left isTerminated.
	self deny: spared isTerminated.
	spared terminate
]

{ #category : 'tests' }
TestEnvironmentTest >> testLeavingAProcessCanBeMadeAFault [
	| never outcome |
	never := Semaphore new.
	outcome := ScriptedCase outcomeOf: [ :case |
		case executionProcessMonitor failTestLeavingProcesses.
		[ never wait ] forkNamed: 'idler' ].
	self assert: outcome message equals: 'TestLeftRunningProcess: Still running: idler'
]

{ #category : 'tests' }
TestEnvironmentTest >> testAServiceHearsOfWhatTheTestDoesNotHandle [
	| service |
	ScriptedCase outcomeOf: [ :case |
		service := case executionEnvironment enableService: RecordingService.
		[ 1 / 0 ] on: ZeroDivide do: [  ].
		[  ] forkAndWait.
		case fail ].
	self assert: service events asArray equals: #( fork TestFailure completed cleaned )
]

{ #category : 'tests' }
TestEnvironmentTest >> testTheEnvironmentSetsTheTimeLimit [
	self executionEnvironment maxTimeForTest: 7 minutes.
	self assert: self currentTimeLimit equals: 7 minutes
]

"
Fails a test if an error ends one of the processes that it forked, and terminates those that it leaves behind.
testFailures maps each process to its first fault. It is replaced under lock, and never changed in place.
"
Class {
	#name : 'ProcessMonitorTestService',
	#superclass : 'TestExecutionService',
	#instVars : [ 'forkedProcesses', 'testFailures', 'lock', 'shouldSuspendBackgroundFailures', 'shouldFailTestLeavingProcesses', 'shouldTerminateProcesses' ],
	#classVars : [ 'FailsLeavers', 'TerminatesProcesses' ],
	#category : 'SUnit',
	#package : 'SUnit'
}

{ #category : 'accessing' }
ProcessMonitorTestService class >> shouldFailTestLeavingProcesses [
	^ FailsLeavers ifNil: [ false ]
]

{ #category : 'accessing' }
ProcessMonitorTestService class >> shouldFailTestLeavingProcesses: aBoolean [
	FailsLeavers := aBoolean
]

{ #category : 'accessing' }
ProcessMonitorTestService class >> shouldTerminateProcesses [
	^ TerminatesProcesses ifNil: [ true ]
]

{ #category : 'accessing' }
ProcessMonitorTestService class >> shouldTerminateProcesses: aBoolean [
	TerminatesProcesses := aBoolean
]

{ #category : 'initialization' }
ProcessMonitorTestService >> initialize [
	super initialize.
	lock := Mutex new.
	self startAfresh
]

{ #category : 'events' }
ProcessMonitorTestService >> handleNewProcess: aProcess [
	forkedProcesses add: aProcess
]

{ #category : 'events' }
ProcessMonitorTestService >> handleException: anException [
	"A notification that reaches the test's process may yet be resumed."
	(anException isKindOf: DirtyTestError) ifTrue: [ ^ self ].
	((anException isKindOf: Notification) and: [ executionEnvironment isMainTestProcessActive ])
		ifFalse: [ self recordTestFailure: anException ]
]

{ #category : 'events' }
ProcessMonitorTestService >> handleCompletedTest [
	self allowRunningProcessesToFinish.
	self isMainTestProcessFailed ifFalse: [ self ensureNoBackgroundFailures; ensureNoRunningProcesses ]
]

{ #category : 'events' }
ProcessMonitorTestService >> cleanUpAfterTest [
	[
		(self isMainTestProcessFailed or: [ Process active isTerminating ]) ifTrue: [ self printBackgroundFailures ].
		shouldTerminateProcesses ifTrue: [ self terminateRunningProcesses ] ] ensure: [ self startAfresh ].
	super cleanUpAfterTest
]

{ #category : 'processes' }
ProcessMonitorTestService >> forkedProcesses [
	^ forkedProcesses
]

{ #category : 'processes' }
ProcessMonitorTestService >> runningProcesses [
	^ forkedProcesses asArray reject: [ :each | each isTerminated or: [ each isSuspended ] ]
]

{ #category : 'processes' }
ProcessMonitorTestService >> allowRunningProcessesToFinish [
	"Those that do not wait for anything get a moment."
	20 timesRepeat: [
		(self realProcesses anySatisfy: [ :each | each isReady or: [ each standing = 2 ] ]) ifFalse: [ ^ self ].
		(Delay forMilliseconds: 1) wait ]
]

{ #category : 'processes' }
ProcessMonitorTestService >> terminateRunningProcesses [
	"A library may have put something of its own among the processes, to be sent #terminate now."
	forkedProcesses do: [ :each | (each isTerminated or: [ self spares: each ]) ifFalse: [ each terminate ] ]
]

{ #category : 'processes' }
ProcessMonitorTestService >> ensureNoRunningProcesses [
	(shouldFailTestLeavingProcesses and: [ self realProcesses notEmpty ])
		ifTrue: [ TestLeftRunningProcess signalFrom: executionEnvironment ]
]

{ #category : 'failures' }
ProcessMonitorTestService >> testFailures [
	^ testFailures
]

{ #category : 'failures' }
ProcessMonitorTestService >> testBackgroundFailures [
	^ testFailures associationsSelect: [ :each | (executionEnvironment isMainTestProcess: each key) not ]
]

{ #category : 'failures' }
ProcessMonitorTestService >> recordTestFailure: anException [
	lock critical: [ testFailures := testFailures copy at: Process active ifAbsentPut: [ anException ]; yourself ]
]

{ #category : 'failures' }
ProcessMonitorTestService >> ensureNoBackgroundFailures [
	self testBackgroundFailures ifNotEmpty: [ TestFailedByForkedProcess signalFrom: executionEnvironment ]
]

{ #category : 'failures' }
ProcessMonitorTestService >> backgroundReport [
	^ String streamContents: [ :stream |
		self testBackgroundFailures keysAndValuesDo: [ :process :exception |
			stream nextPutAll: (ProcessorScheduler current reportOf: exception in: process) ] ]
]

{ #category : 'configuring' }
ProcessMonitorTestService >> shouldFailTestLeavingProcesses [
	^ shouldFailTestLeavingProcesses
]

{ #category : 'configuring' }
ProcessMonitorTestService >> shouldFailTestLeavingProcesses: aBoolean [
	shouldFailTestLeavingProcesses := aBoolean
]

{ #category : 'configuring' }
ProcessMonitorTestService >> failTestLeavingProcesses [
	self shouldFailTestLeavingProcesses: true
]

{ #category : 'configuring' }
ProcessMonitorTestService >> allowTestToLeaveProcesses [
	self shouldFailTestLeavingProcesses: false
]

{ #category : 'configuring' }
ProcessMonitorTestService >> shouldTerminateProcesses [
	^ shouldTerminateProcesses
]

{ #category : 'configuring' }
ProcessMonitorTestService >> shouldTerminateProcesses: aBoolean [
	shouldTerminateProcesses := aBoolean
]

{ #category : 'configuring' }
ProcessMonitorTestService >> terminateProcessesAfterTest [
	self shouldTerminateProcesses: true
]

{ #category : 'configuring' }
ProcessMonitorTestService >> disableProcessesTermination [
	self shouldTerminateProcesses: false
]

{ #category : 'configuring' }
ProcessMonitorTestService >> shouldSuspendBackgroundFailures [
	^ shouldSuspendBackgroundFailures
]

{ #category : 'configuring' }
ProcessMonitorTestService >> shouldSuspendBackgroundFailures: aBoolean [
	"If false, an error in another process is printed at once, as outside a test."
	shouldSuspendBackgroundFailures := aBoolean
]

{ #category : 'configuring' }
ProcessMonitorTestService >> passBackgroundFailures [
	self shouldSuspendBackgroundFailures: false; disableProcessesTermination
]

{ #category : 'testing' }
ProcessMonitorTestService >> isTestProcessFailed: aProcess [
	^ testFailures includesKey: aProcess
]

{ #category : 'testing' }
ProcessMonitorTestService >> isMainTestProcessFailed [
	^ self isTestProcessFailed: executionEnvironment mainTestProcess
]

{ #category : 'testing' }
ProcessMonitorTestService >> reportsBackgroundFailures [
	^ self isEnabled and: [ shouldSuspendBackgroundFailures ]
]

{ #category : 'private' }
ProcessMonitorTestService >> realProcesses [
	^ self runningProcesses select: [ :each | each class == Process and: [ (self spares: each) not ] ]
]

{ #category : 'private' }
ProcessMonitorTestService >> printBackgroundFailures [
	"They may be why the test failed, which is all that its outcome tells."
	self reportsBackgroundFailures ifTrue: [ ProcessorScheduler current report: self backgroundReport ]
]

{ #category : 'private' }
ProcessMonitorTestService >> startAfresh [
	forkedProcesses := ForkedProcesses new.
	testFailures := IdentityDictionary new.
	shouldSuspendBackgroundFailures := true.
	shouldFailTestLeavingProcesses := self class shouldFailTestLeavingProcesses.
	shouldTerminateProcesses := self class shouldTerminateProcesses
]

{ #category : 'private' }
ProcessMonitorTestService >> spares: aProcess [
	^ aProcess class == Process and: [ aProcess isActiveProcess or: [ aProcess isDebuggers ] ]
]

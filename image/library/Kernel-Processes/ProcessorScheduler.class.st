"
The class of Processor. I know the running program: its processes, its clock, and how it is to end.

savedProcesses is nil, except in a snapshot, where the VM has listed the processes that are to go on.
"
Class {
	#name : 'ProcessorScheduler',
	#superclass : 'Object',
	#instVars : [ 'savedProcesses', 'savedClock', 'clockOffset', 'mainProcess', 'exitCode', 'isShuttingDown' ],
	#classVars : [ 'Current' ],
	#package : 'Kernel-Processes'
}

{ #category : 'accessing' }
ProcessorScheduler class >> current [
	^ Current ifNil: [ Current := self new ]
]

{ #category : 'accessing' }
ProcessorScheduler class >> initialize [
	Smalltalk at: #Processor put: self current
]

{ #category : 'accessing' }
ProcessorScheduler >> initialize [
	clockOffset := 0.
	exitCode := 0.
	isShuttingDown := false
]

{ #category : 'accessing' }
ProcessorScheduler >> activeProcess [
	<primitive: 'processActive'>
	^ nil
]

{ #category : 'accessing' }
ProcessorScheduler >> activePriority [
	^ self activeProcess priority
]

{ #category : 'accessing' }
ProcessorScheduler >> mainProcess [
	^ mainProcess
]

{ #category : 'accessing' }
ProcessorScheduler >> cores [
	"How many processes may run at once."
	<primitive: 'processCores'>
	^ 1
]

{ #category : 'accessing' }
ProcessorScheduler >> clock [
	"Microseconds that never go back, and that stand still while the program lies in a snapshot."
	^ Time monotonicNanoseconds // 1000 + clockOffset
]

{ #category : 'priorities' }
ProcessorScheduler >> lowestPriority [
	^ 10
]

{ #category : 'priorities' }
ProcessorScheduler >> systemBackgroundPriority [
	^ 20
]

{ #category : 'priorities' }
ProcessorScheduler >> userBackgroundPriority [
	^ 30
]

{ #category : 'priorities' }
ProcessorScheduler >> userSchedulingPriority [
	^ 40
]

{ #category : 'priorities' }
ProcessorScheduler >> userInterruptPriority [
	^ 50
]

{ #category : 'priorities' }
ProcessorScheduler >> lowIOPriority [
	^ 60
]

{ #category : 'priorities' }
ProcessorScheduler >> highIOPriority [
	^ 70
]

{ #category : 'priorities' }
ProcessorScheduler >> timingPriority [
	^ 80
]

{ #category : 'priorities' }
ProcessorScheduler >> highestPriority [
	^ 80
]

{ #category : 'scheduling' }
ProcessorScheduler >> yield [
	"Lets the ready processes of the same priority go first."
	<primitive: 'processYield'>
	^ self
]

{ #category : 'scheduling' }
ProcessorScheduler >> terminateActive [
	self activeProcess terminate
]

{ #category : 'running a program' }
ProcessorScheduler >> runAsMain: aBlock [
	"The program ends when this process does."
	self initialize.
	Debugger forgetEarlierRun.
	savedProcesses := nil.
	mainProcess := self activeProcess.
	mainProcess name: 'main'.
	mainProcess run: aBlock
]

{ #category : 'running a program' }
ProcessorScheduler >> noteEndOf: aProcess [
	aProcess == mainProcess ifFalse: [ ^ self ].
	"Its end would end the run, before the other processes have cleaned up and the exit code is given."
	[ isShuttingDown ] whileTrue: [ aProcess suspend ].
	Smalltalk exit: exitCode
]

{ #category : 'running a program' }
ProcessorScheduler >> handleUnhandled: anException in: aProcess [
	exitCode := 1.
	self report: (self reportOf: anException in: aProcess).
	aProcess unwindAndEnd
]

{ #category : 'running a program' }
ProcessorScheduler >> handleEvent: number [
	"1 is Ctrl-C, 2 is a request to terminate, and 3 a deadlock."
	isShuttingDown ifTrue: [ ^ Smalltalk exit: exitCode ].
	((number = 1 ifTrue: [ Debugger available ] ifFalse: [ Debugger current ]) ifNil: [ false ] ifNotNil: [ :debugger | debugger takeEvent: number ])
		ifTrue: [ ^ self ].
	isShuttingDown := true.
	exitCode := #(130 143 1) at: number.
	number = 1 ifTrue: [ self reportStacksUnder: 'Interrupted' ].
	number = 3
		ifTrue: [ self reportStacksUnder: 'Deadlock: every process is waiting' ]
		ifFalse: [ self terminateOthers ].
	Smalltalk exit: exitCode
]

{ #category : 'running a program' }
ProcessorScheduler >> shutDownWith: code [
	isShuttingDown := true.
	exitCode := code.
	self terminateOthers.
	Smalltalk exit: exitCode
]

{ #category : 'running a program' }
ProcessorScheduler >> isShuttingDown [
	^ isShuttingDown
]

{ #category : 'snapshots' }
ProcessorScheduler >> snapshotTo: aPath [
	| outcome |
	Stdio flushAll.
	savedClock := self clock.
	outcome := self save: aPath.
	outcome isString ifTrue: [ ^ self error: 'Cannot save ' , aPath , ': ' , outcome ].
	^ outcome == true
]

{ #category : 'snapshots' }
ProcessorScheduler >> isSnapshot [
	^ savedProcesses notNil
]

{ #category : 'snapshots' }
ProcessorScheduler >> resumeSnapshot [
	Debugger forget.
	self resumeSnapshotThen: [ ]
]

{ #category : 'snapshots' }
ProcessorScheduler >> resumeSnapshotThen: aBlock [
	"This process only starts the saved ones."
	| processes |
	processes := savedProcesses.
	savedProcesses := nil.
	clockOffset := clockOffset + savedClock - self clock.
	self activeProcess basicPriority: 110.
	processes do: [ :each | each resumeUnlessTerminated ].
	aBlock value.
	self activeProcess suspend
]

{ #category : 'private' }
ProcessorScheduler >> save: aPath [
	"Answers nil or the reason for a failure. In the saved program the primitive fails."
	<primitive: 'snapshotSave'>
	^ true
]

{ #category : 'private' }
ProcessorScheduler >> otherProcesses [
	| all |
	all := (Process allInstances copyWithout: self activeProcess) reject: [ :each | each isDebuggers ].
	^ (mainProcess isNil or: [ all includes: mainProcess ]) ifTrue: [ all ] ifFalse: [ all copyWithFirst: mainProcess ]
]

{ #category : 'private' }
ProcessorScheduler >> terminateOthers [
	"A cleanup may hang, so they get five seconds in all."
	| others deadline |
	others := self otherProcesses.
	"The main process first, so that it does not take the end of another for its cue to finish."
	mainProcess ifNotNil: [ mainProcess requestTermination ].
	others do: [ :each | each requestTermination ].
	deadline := self clock + 5000000.
	others do: [ :each |
		[ each isTerminated or: [ self clock > deadline or: [ each staysBlocked ] ] ] whileFalse: [ (Delay forMilliseconds: 1) wait ] ]
]

{ #category : 'private' }
ProcessorScheduler >> report: aString [
	Stdio stderr nextPutAll: aString; flush
]

{ #category : 'private' }
ProcessorScheduler >> reportStacksUnder: title [
	| others |
	others := self otherProcesses.
	self report: (String streamContents: [ :stream |
		stream nextPutAll: title; lf.
		(others first: (others size min: 100)) do: [ :each | each printStackOn: stream ].
		others size > 100 ifTrue: [ stream nextPutAll: '... and '; print: others size - 100; nextPutAll: ' more processes'; lf ] ])
]

{ #category : 'private' }
ProcessorScheduler >> reportOf: anException in: aProcess [
	| top origin |
	top := anException signalerContext ifNil: [ thisContext sender ].
	origin := (StackTrace from: top) origin.
	^ String streamContents: [ :stream |
		stream nextPutAll: origin sourceFile asString; nextPut: $:; print: origin line; nextPut: $:; print: origin column; nextPutAll: ': '.
		stream nextPutAll: ([ anException description asString ] on: Error do: [ anException class name ]).
		(mainProcess isNil or: [ aProcess == mainProcess ]) ifFalse: [ stream nextPutAll: ' (in '; nextPutAll: aProcess name asString; nextPut: $) ].
		stream lf.
		top printTraceOn: stream limit: 120 ]
]

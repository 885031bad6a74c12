Extension { #name : 'ProcessorScheduler' }

{ #category : '*System-Running' }
ProcessorScheduler >> runAsMain: aBlock [
	"The program ends when this process does."
	self initialize.
	Debugger forgetEarlierRun.
	savedProcesses := nil.
	mainProcess := self activeProcess.
	mainProcess name: 'main'.
	SessionManager default beginProgram.
	mainProcess run: aBlock
]

{ #category : '*System-Running' }
ProcessorScheduler >> noteEndOf: aProcess [
	aProcess == mainProcess ifFalse: [ ^ self ].
	"Its end would end the run, before the other processes have cleaned up and the exit code is given."
	[ isShuttingDown ] whileTrue: [ aProcess suspend ].
	Smalltalk exit: exitCode
]

{ #category : '*System-Running' }
ProcessorScheduler >> handleUnhandled: anException in: aProcess [
	exitCode := 1.
	self report: (self reportOf: anException in: aProcess).
	aProcess unwindAndEnd
]

{ #category : '*System-Running' }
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
		ifFalse: [ self terminateOthersAfterWork: number = 2 ].
	Smalltalk exit: exitCode
]

{ #category : '*System-Running' }
ProcessorScheduler >> shutDownWith: code [
	isShuttingDown := true.
	exitCode := code.
	self terminateOthers.
	Smalltalk exit: exitCode
]

{ #category : '*System-Running' }
ProcessorScheduler >> isShuttingDown [
	^ isShuttingDown
]

{ #category : '*System-Running' }
ProcessorScheduler >> otherProcesses [
	| all |
	all := (Process allInstances copyWithout: self activeProcess) reject: [ :each | each isDebuggers ].
	^ (mainProcess isNil or: [ all includes: mainProcess ]) ifTrue: [ all ] ifFalse: [ all copyWithFirst: mainProcess ]
]

{ #category : '*System-Running' }
ProcessorScheduler >> terminateOthers [
	self terminateOthersAfterWork: false
]

{ #category : '*System-Running' }
ProcessorScheduler >> terminateOthersAfterWork: isPatient [
	"A cleanup may hang, so they get five seconds in all. If I am patient, work that is under way may have four of them."
	| others deadline |
	deadline := self clock + 5000000.
	isPatient ifTrue: [ SessionManager default finishWorkWithin: 4 ].
	others := self otherProcesses.
	"The main process first, so that it does not take the end of another for its cue to finish."
	mainProcess ifNotNil: [ mainProcess requestTermination ].
	others do: [ :each | each requestTermination ].
	others do: [ :each |
		[ each isTerminated or: [ self clock > deadline or: [ each staysBlocked ] ] ] whileFalse: [
			(Delay forMilliseconds: 1) wait ] ]
]

{ #category : '*System-Running' }
ProcessorScheduler >> snapshotTo: aPath [
	| outcome |
	Stdio flushAll.
	savedClock := self clock.
	outcome := self save: aPath.
	outcome isString ifTrue: [ ^ self error: 'Cannot save ' , aPath , ': ' , outcome ].
	^ outcome == true
]

{ #category : '*System-Running' }
ProcessorScheduler >> isSnapshot [
	^ savedProcesses notNil
]

{ #category : '*System-Running' }
ProcessorScheduler >> resumeSnapshot [
	Debugger forget.
	self resumeSnapshotThen: [ ]
]

{ #category : '*System-Running' }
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

{ #category : '*System-Running' }
ProcessorScheduler >> save: aPath [
	"Answers nil or the reason for a failure. In the saved program the primitive fails."
	<primitive: 'snapshotSave'>
	^ true
]

{ #category : '*System-Running' }
ProcessorScheduler >> report: aString [
	Stdio stderr nextPutAll: aString; flush
]

{ #category : '*System-Running' }
ProcessorScheduler >> reportStacksUnder: title [
	| others |
	others := self otherProcesses.
	self report: (String streamContents: [ :stream |
		stream nextPutAll: title; lf.
		(others first: (others size min: 100)) do: [ :each | each printStackOn: stream ].
		others size > 100 ifTrue: [
			stream nextPutAll: '... and '; print: others size - 100; nextPutAll: ' more processes'; lf ] ])
]

{ #category : '*System-Running' }
ProcessorScheduler >> reportOf: anException in: aProcess [
	| top origin |
	top := anException signalerContext ifNil: [ thisContext sender ].
	origin := (StackTrace from: top) origin.
	^ String streamContents: [ :stream |
		stream nextPutAll: origin sourceFile asString; nextPut: $:; print: origin line; nextPut: $:;
			print: origin column; nextPutAll: ': '.
		stream nextPutAll: ([ anException description asString ] on: Error do: [ anException class name ]).
		(mainProcess isNil or: [ aProcess == mainProcess ]) ifFalse: [
			stream nextPutAll: ' (in '; nextPutAll: aProcess name asString; nextPut: $) ].
		stream lf.
		top printTraceOn: stream limit: 120 ]
]

"
A thread of control. Processes run in parallel on all cores, and share the heap.

The VM knows my first seven variables. Others act on me by leaving a block in interruptions, which I evaluate at my next poll. ending is nil, #requested, #accepted or #done.
"
Class {
	#name : 'Process',
	#superclass : 'Object',
	#instVars : [ 'frame', 'resumption', 'id', 'priority', 'coroutine', 'interruptions', 'traps', 'name', 'locals', 'ending', 'finished' ],
	#classVars : [ 'OverflowExit' ],
	#package : 'Kernel-Processes'
}

{ #category : 'instance creation' }
Process class >> active [
	<primitive: 'processActive'>
	^ nil
]

{ #category : 'instance creation' }
Process class >> forBlock: aBlock priority: anInteger [
	"A suspended process."
	^ self basicNew setBlock: aBlock; priority: anInteger; inheritFrom: self active; yourself
]

{ #category : 'instance creation' }
Process class >> allInstances [
	"Those that are ready, running or waiting."
	<primitive: 'processAll'>
	^ #()
]

{ #category : 'instance creation' }
Process class >> forContext: aContext priority: anInteger [
	"aContext is what BlockClosure>>asContext answers."
	^ self forBlock: (UnstartedContext blockOf: aContext) priority: anInteger
]

{ #category : 'accessing' }
Process class >> liftedPriority [
	"What the scheduler sees of a process that the debugger lets run while the others are stopped."
	^ 102
]

{ #category : 'accessing' }
Process >> name [
	^ name ifNil: [ 'process ' , self identityHash printString ]
]

{ #category : 'accessing' }
Process >> name: aString [
	name := aString
]

{ #category : 'accessing' }
Process >> priority [
	^ self isLifted ifTrue: [ self localAt: OwnPriority ifAbsent: [ priority ] ] ifFalse: [ priority ]
]

{ #category : 'accessing' }
Process >> priority: anInteger [
	(anInteger isInteger and: [ anInteger between: 1 and: 100 ]) ifFalse: [ ^ self error: 'A priority is an integer from 1 to 100' ].
	self basicPriority: anInteger
]

{ #category : 'accessing' }
Process >> suspendedContext [
	"Where I stand. Nil before my start and after my end."
	self isActiveProcess ifTrue: [ ^ thisContext sender ].
	(self standing = 2 or: [ self standing >= 4 ]) ifTrue: [ self captureAll ].
	^ Context ofFrame: frame
]

{ #category : 'accessing' }
Process >> suspendedContext: aContext [
	"aContext is what BlockClosure>>asContext answers. I evaluate its block on top of whatever I am doing."
	self interruptWith: (UnstartedContext blockOf: aContext)
]

{ #category : 'accessing' }
Process >> effectiveProcess [
	^ self
]

{ #category : 'testing' }
Process >> isActiveProcess [
	^ self == Process active
]

{ #category : 'testing' }
Process >> isLifted [
	^ priority == Process liftedPriority
]

{ #category : 'testing' }
Process >> isTerminated [
	^ ending == #done or: [ frame == false ]
]

{ #category : 'testing' }
Process >> isTerminating [
	^ ending == #requested or: [ ending == #accepted ]
]

{ #category : 'testing' }
Process >> isSuspended [
	^ self standing = 0 and: [ self isTerminated not ]
]

{ #category : 'testing' }
Process >> isReady [
	^ self standing = 1
]

{ #category : 'testing' }
Process >> isWaiting [
	^ self standing = 3
]

{ #category : 'testing' }
Process >> isActive [
	^ self isActiveProcess
]

{ #category : 'controlling' }
Process >> resume [
	"The scheduler would still take a process that is on its last few sends."
	self isTerminated ifTrue: [ ^ self error: 'A terminated process cannot be resumed' ].
	^ self resumeUnlessTerminated
]

{ #category : 'controlling' }
Process >> suspend [
	"I run no further until I am resumed. If I was waiting for a semaphore, I then wait for it again."
	self basicSuspend.
	[ self standing = 5 ] whileTrue
]

{ #category : 'controlling' }
Process >> terminate [
	"Stops me wherever I am, lets a cleanup that is under way finish, and runs the others. Waits until that is
	done, unless I stay blocked in a call to the system."
	self isActiveProcess ifTrue: [ ^ self unwindAndEnd ].
	self requestTermination.
	[ self isTerminated or: [ self staysBlocked ] ] whileFalse: [
		ending == #accepted ifTrue: [ finished critical: [ ] ] ifFalse: [ (finished waitTimeoutMSecs: 10) ifFalse: [ finished signal ] ] ]
]

{ #category : 'controlling' }
Process >> interruptWith: aBlock [
	"Has me evaluate aBlock at my next poll, on top of whatever I am doing, even waiting."
	| earlier |
	[ earlier := interruptions. self variableAt: 6 ifSame: earlier put: ((earlier ifNil: [ #() ]) copyWith: aBlock) ] whileFalse.
	self basicInterrupt
]

{ #category : 'controlling' }
Process >> signalException: anException [
	self interruptWith: [ anException signal ]
]

{ #category : 'process-local variables' }
Process >> localAt: aVariable ifAbsent: aBlock [
	^ locals ifNil: aBlock ifNotNil: [ locals at: aVariable ifAbsent: aBlock ]
]

{ #category : 'process-local variables' }
Process >> localAt: aVariable put: anObject [
	^ (locals ifNil: [ locals := IdentityDictionary new ]) at: aVariable put: anObject
]

{ #category : 'process-local variables' }
Process >> removeLocal: aVariable [
	locals ifNotNil: [ locals removeKey: aVariable ifAbsent: [ ] ]
]

{ #category : 'printing' }
Process >> printOn: aStream [
	aStream nextPutAll: 'a Process('; nextPutAll: self name; nextPut: $)
]

{ #category : 'printing' }
Process >> printStackOn: aStream [
	aStream nextPutAll: self name; nextPutAll: ', '; nextPutAll: self statusDescription; nextPut: $:; lf.
	self suspendedContext ifNotNil: [ :context | context printTraceOn: aStream limit: 40 ]
]

{ #category : 'printing' }
Process >> statusDescription [
	self isTerminated ifTrue: [ ^ 'terminated' ].
	^ #('suspended' 'ready' 'running' 'waiting' 'blocked' 'running') at: self standing + 1
]

{ #category : 'copying' }
Process >> shallowCopy [
	^ self
]

{ #category : 'sent by the VM' }
Process >> runInterruptions [
	| blocks |
	"That has this sent again at the next poll."
	thisContext sender ifNotNil: [ :sender | sender isBetweenCleanups ifTrue: [ ^ self basicInterrupt ] ].
	[ blocks := interruptions. self variableAt: 6 ifSame: blocks put: nil ] whileFalse.
	blocks ifNotNil: [ self runInterruptions: blocks from: 1 ]
]

{ #category : 'sent by the VM' }
Process >> signalStackOverflow [
	"The cleanups that lead out of an overflow begin at the limit, and may cross it again."
	| place |
	place := thisContext sender.
	OverflowExit value ifNotNil: [ :exit | ((place unwindingsWithin: 1000) identityIncludes: exit) ifTrue: [ ^ self ] ].
	[ (StackOverflow new messageText: 'The recursion is too deep') signalIn: place ]
		ifCurtailed: [ OverflowExit value: (thisContext unwindingsWithin: 10) first ]
]

{ #category : 'sent by the VM' }
Process >> abandonOverflowedStack [
	"The handler of a StackOverflow has overflowed in its turn."
	self handleUnhandled: (StackOverflow new messageText: 'The recursion went on in the handler'; yourself)
]

{ #category : 'sent by the VM' }
Process >> signalOutOfMemory [
	(OutOfMemory new messageText: 'The heap is full') signalIn: thisContext sender
]

{ #category : 'sent by the VM' }
Process >> execute: aMethod on: receiver with: arguments [
	"Gives a primitive that passes control on the poll that it lacks."
	<tailCalls>
	^ self mirror: receiver withArgs: arguments executeMethod: aMethod
]

{ #category : 'sent by the VM' }
Process >> receiver: anObject cannotHandle: aProblem [
	"The problem is a Message or a damaged method, and anObject has no method to hear of it."
	aProblem class == Message ifFalse: [ ^ self error: 'A damaged method cannot be run' ].
	^ self error: 'An object with no #doesNotUnderstand: was sent ' , aProblem selector printString
]

{ #category : 'process-local variables' }
Process >> psValueAt: key [
	^ locals ifNotNil: [ locals at: key ifAbsent: [ nil ] ]
]

{ #category : 'process-local variables' }
Process >> psValueAt: key put: anObject [
	anObject ifNil: [ self removeLocal: key ] ifNotNil: [ self localAt: key put: anObject ].
	^ anObject
]

{ #category : 'process-local variables' }
Process >> resetPSValueAt: key [
	self removeLocal: key
]

{ #category : 'controlling' }
Process >> run [
	"Starts me, and lets me go first."
	self resume.
	ProcessorScheduler current yield
]

{ #category : 'controlling' }
Process >> on: exceptionSelector do: handler [
	"Puts a handler around all that I will do. It ends me, unless it resumes or retries."
	| body |
	(frame == true and: [ self isSuspended ]) ifFalse: [ ^ self error: 'A handler can be given only to a process that has not started' ].
	body := resumption last.
	self setBlock: [ body on: exceptionSelector do: handler ]
]

{ #category : 'private' }
Process >> mirror: receiver withArgs: arguments executeMethod: aMethod [
	<primitive: 188>
	^ self primitiveFailed: #withArgs:executeMethod:
]

{ #category : 'private' }
Process >> setBlock: aBlock [
	frame := true.
	resumption := { self. #run:. aBlock }
]

{ #category : 'private' }
Process >> run: aBlock [
	aBlock value.
	"A continuation may have brought this activation to another process."
	Process active end
]

{ #category : 'private' }
Process >> runInterruptions: blocks from: index [
	"Each runs even if an earlier one unwinds."
	index = blocks size ifTrue: [ ^ (blocks at: index) value ].
	(blocks at: index) ensure: [ self runInterruptions: blocks from: index + 1 ]
]

{ #category : 'private' }
Process >> requestTermination [
	self variableAt: 11 ifSame: nil put: Semaphore new.
	(self variableAt: 10 ifSame: nil put: #requested) ifTrue: [
		self interruptWith: [ ending := #accepted. thisContext afterCleanupsBefore: nil do: [ self unwindAndEnd ] ] ].
	priority < Process active priority ifTrue: [ self basicPriority: Process active priority ].
	Process active isLifted ifTrue: [ self lift ].
	self resumeUnlessTerminated
]

{ #category : 'private' }
Process >> unwindAndEnd [
	ending := #accepted.
	Context unwindTo: nil thenSend: #endAfterUnwinding to: self with: #()
]

{ #category : 'private' }
Process >> endAfterUnwinding [
	coroutine ifNotNil: [ coroutine unwindParent ].
	self end
]

{ #category : 'private' }
Process >> end [
	ending := #done.
	"Atomic, so that whoever stores a semaphore later sees that I am done."
	(self variableAt: 11 ifSame: nil put: nil) ifFalse: [ finished signal ].
	ProcessorScheduler current noteEndOf: self.
	self basicEnd
]

{ #category : 'private' }
Process >> handleUnhandled: anException [
	(self debugUnhandled: anException) ifTrue: [ ^ nil ].
	(CurrentExecutionEnvironment value takesUnhandled: anException) ifTrue: [ ^ self unwindAndEnd ].
	^ ProcessorScheduler current handleUnhandled: anException in: self
]

{ #category : 'private' }
Process >> hasCoroutine [
	^ coroutine notNil
]

{ #category : 'private' }
Process >> coroutine [
	^ coroutine ifNil: [ coroutine := Coroutine basicNew ]
]

{ #category : 'private' }
Process >> basicPriority: anInteger [
	self isLifted ifTrue: [ ^ self localAt: OwnPriority put: anInteger ].
	priority := anInteger.
	self notePriority
]

{ #category : 'private' }
Process >> standing [
	"0 suspended or ended, 1 ready, 2 running, 3 waiting, 4 blocked in a call, 5 running but about to be suspended."
	<primitive: 'processStanding'>
	^ 0
]

{ #category : 'private' }
Process >> variableAt: index ifSame: old put: new [
	<primitive: 'objectCompareAndSet'>
	^ self primitiveFailed: #variableAt:ifSame:put:
]

{ #category : 'private' }
Process >> resumeUnlessTerminated [
	<primitive: 'processResume'>
	^ self
]

{ #category : 'private' }
Process >> notePriority [
	<primitive: 'processNotePriority'>
	^ self primitiveFailed: #priority:
]

{ #category : 'private' }
Process >> basicSuspend [
	<primitive: 'processSuspend'>
	^ self primitiveFailed: #suspend
]

{ #category : 'private' }
Process >> basicInterrupt [
	<primitive: 'processInterrupt'>
	^ self primitiveFailed: #interruptWith:
]

{ #category : 'private' }
Process >> basicEnd [
	<primitive: 'processEnd'>
	^ self primitiveFailed: #terminate
]

{ #category : 'private' }
Process >> captureAll [
	"Brings the frame of every running process up to date."
	<primitive: 'processCapture'>
	^ self primitiveFailed: #suspendedContext
]

{ #category : 'private' }
Process >> inheritFrom: aProcess [
	aProcess localsDo: [ :variable :value |
		(value notNil and: [ (variable isKindOf: ProcessSpecificVariable) and: [ variable isInheritable ] ])
			ifTrue: [ variable installValue: value intoForked: self from: aProcess ] ]
]

{ #category : 'private' }
Process >> localsDo: aBlock [
	locals ifNotNil: [ locals keysAndValuesDo: aBlock ]
]

{ #category : 'class initialization' }
Process class >> initialize [
	OverflowExit := ProcessLocalVariable new
]

{ #category : 'process-local variables' }
Process class >> allocatePSKey: anObject [
	"The key of anObject for #psValueAt:. Values are found by identity, so that is the object itself."
	^ anObject
]

{ #category : 'process-local variables' }
Process class >> updateInheritableKeys [
	"Nothing is cached: each fork asks the variables whether they are inheritable."
]

{ #category : 'private' }
Process >> staysBlocked [
	"Whether I am in a call to the system that goes on for a quarter of a second. Most are a write, and end at once."
	250 timesRepeat: [
		self standing = 4 ifFalse: [ ^ false ].
		(Delay forMilliseconds: 1) wait ].
	^ true
]

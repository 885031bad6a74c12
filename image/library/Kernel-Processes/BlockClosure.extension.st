Extension { #name : 'BlockClosure' }

{ #category : '*Kernel-Processes' }
BlockClosure >> newProcess [
	"A suspended process that will evaluate me."
	^ Process forBlock: self priority: (Process active priority min: 100)
]

{ #category : '*Kernel-Processes' }
BlockClosure >> newProcessWith: arguments [
	^ [ self valueWithArguments: arguments ] newProcess
]

{ #category : '*Kernel-Processes' }
BlockClosure >> fork [
	^ self newProcess resume
]

{ #category : '*Kernel-Processes' }
BlockClosure >> forkAt: priority [
	^ (Process forBlock: self priority: priority) resume
]

{ #category : '*Kernel-Processes' }
BlockClosure >> forkNamed: aString [
	^ self newProcess name: aString; resume
]

{ #category : '*Kernel-Processes' }
BlockClosure >> forkAt: priority named: aString [
	^ (Process forBlock: self priority: priority) name: aString; resume
]

{ #category : '*Kernel-Processes' }
BlockClosure >> forkAndWait [
	| done |
	done := Semaphore new.
	[ self ensure: [ done signal ] ] fork.
	done wait
]

{ #category : '*Kernel-Processes' }
BlockClosure >> future [
	^ Future of: self
]

{ #category : '*Kernel-Processes' }
BlockClosure >> on: exceptionSelector fork: handler [
	"Answers nil if such an exception is signalled, and gives it to handler in a new process."
	^ self on: exceptionSelector do: [ :exception | [ handler cull: exception ] fork. nil ]
]

{ #category : '*Kernel-Processes' }
BlockClosure >> valueAt: priority [
	| process old |
	process := Process active.
	old := process priority.
	^ [ process priority: priority. self value ] ensure: [ process basicPriority: old ]
]

{ #category : '*Kernel-Processes' }
BlockClosure >> valueUnpreemptively [
	"With one core, no other process runs meanwhile. With several they do: use a Mutex."
	^ self valueAt: ProcessorScheduler current highestPriority
]

{ #category : '*Kernel-Processes' }
BlockClosure >> valueUninterruptably [
	"Neither termination nor a time-out stops me half way."
	| result |
	BlockClosure runCleanup: [ result := self value ].
	^ result
]

{ #category : '*Kernel-Processes' }
BlockClosure >> valueAfterWaiting: aDelay [
	[ aDelay wait. self value ] fork
]

{ #category : '*Kernel-Processes' }
BlockClosure >> valueWithin: aDuration onTimeout: timeoutBlock [
	"Answers my value or, if I take longer, unwinds me and answers that of timeoutBlock."
	| process coroutine here done isRunning timeout expire |
	aDuration asMicroseconds <= 0 ifTrue: [ ^ timeoutBlock value ].
	process := Process active.
	coroutine := Coroutine current.
	here := thisContext.
	done := Semaphore new.
	isRunning := true.
	timeout := TimedOut new.
	"The signal comes back if another coroutine is running, which has not my handler."
	expire := [
		isRunning ifTrue: [
			thisContext
				afterCleanupsBefore: here
				do: [ isRunning ifTrue: [ timeout signal. coroutine interruptWith: expire ] ] ] ].
	[
		^ [
			[ (done wait: aDuration) ifTrue: [ process interruptWith: expire ] ] forkAt: 100 named: 'time-out'.
			self value ]
			ensure: [ isRunning := false. done signal ]
	]
		on: TimedOut
		do: [ :exception | exception == timeout ifFalse: [ exception pass ] ].
	^ timeoutBlock value
]

{ #category : '*Kernel-Processes' }
BlockClosure >> valueWithinMilliseconds: milliseconds onTimeout: timeoutBlock [
	^ self valueWithin: milliseconds milliSeconds onTimeout: timeoutBlock
]

{ #category : '*Kernel-Processes' }
BlockClosure >> asContext [
	^ UnstartedContext for: self
]

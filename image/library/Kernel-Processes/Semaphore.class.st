"
Counts signals, and makes processes wait for them, first come, first served. The VM knows my two variables; the count is -1 while processes may be waiting.
"
Class {
	#name : 'Semaphore',
	#superclass : 'Object',
	#instVars : [ 'excessSignals', 'firstWaiter' ],
	#package : 'Kernel-Processes'
}

{ #category : 'instance creation' }
Semaphore class >> forMutualExclusion [
	^ self new signal; yourself
]

{ #category : 'instance creation' }
Semaphore >> initialize [
	excessSignals := 0
]

{ #category : 'communication' }
Semaphore >> signal [
	<primitive: 'semaphoreSignal'>
	^ self primitiveFailed: #signal
]

{ #category : 'communication' }
Semaphore >> signalAll [
	[ self isEmpty ] whileFalse: [ self signal ]
]

{ #category : 'communication' }
Semaphore >> wait [
	"Nothing can interrupt a process between taking the signal and its sender's next statement."
	[ self take: nil ] whileFalse
]

{ #category : 'communication' }
Semaphore >> wait: aDuration [
	"Answers true if the time ran out."
	^ self waitTimeoutMicroseconds: aDuration asMicroseconds
]

{ #category : 'communication' }
Semaphore >> wait: aDuration onCompletion: completionBlock onTimeout: timeoutBlock [
	^ (self wait: aDuration) ifTrue: timeoutBlock ifFalse: completionBlock
]

{ #category : 'communication' }
Semaphore >> waitTimeoutMSecs: milliseconds [
	"Answers true if the time ran out."
	^ self waitTimeoutMicroseconds: milliseconds * 1000
]

{ #category : 'communication' }
Semaphore >> waitTimeoutMilliseconds: milliseconds [
	^ self waitTimeoutMSecs: milliseconds
]

{ #category : 'communication' }
Semaphore >> waitTimeoutSeconds: seconds [
	^ self waitTimeoutMSecs: seconds * 1000
]

{ #category : 'communication' }
Semaphore >> waitTimeoutMSecs: milliseconds onCompletion: completionBlock onTimeout: timeoutBlock [
	^ (self waitTimeoutMSecs: milliseconds) ifTrue: timeoutBlock ifFalse: completionBlock
]

{ #category : 'communication' }
Semaphore >> waitTimeoutSeconds: seconds onCompletion: completionBlock onTimeout: timeoutBlock [
	^ self waitTimeoutMSecs: seconds * 1000 onCompletion: completionBlock onTimeout: timeoutBlock
]

{ #category : 'communication' }
Semaphore >> waitTimeoutMicroseconds: microseconds [
	| deadline remaining |
	remaining := microseconds ceiling min: SmallInteger maxVal // 4.
	deadline := ProcessorScheduler current clock + remaining.
	[ self take: remaining ] whileFalse: [
		(remaining := deadline - ProcessorScheduler current clock) > 0 ifFalse: [ ^ true ] ].
	^ false
]

{ #category : 'communication' }
Semaphore >> consumeAllSignals [
	[ self take: 0 ] whileTrue
]

{ #category : 'mutual exclusion' }
Semaphore >> critical: aBlock [
	| isTaken |
	isTaken := false.
	^ [ self wait. isTaken := true. aBlock value ] ensure: [ isTaken ifTrue: [ self signal ] ]
]

{ #category : 'mutual exclusion' }
Semaphore >> critical: aBlock ifLocked: lockedBlock [
	| isTaken |
	isTaken := false.
	^ [ (isTaken := self take: 0) ifTrue: aBlock ifFalse: lockedBlock ] ensure: [ isTaken ifTrue: [ self signal ] ]
]

{ #category : 'mutual exclusion' }
Semaphore >> critical: aBlock ifError: handler [
	^ [ self critical: aBlock ] on: Error do: handler
]

{ #category : 'mutual exclusion' }
Semaphore >> critical: aBlock ifCurtailed: curtailedBlock [
	^ self critical: [ aBlock ifCurtailed: curtailedBlock ]
]

{ #category : 'mutual exclusion' }
Semaphore >> criticalReleasingOnError: aBlock [
	"Lets go as soon as an error is signalled, so that its handler may take me."
	| isTaken |
	isTaken := false.
	^ [
		self wait.
		isTaken := true.
		aBlock on: Error do: [ :error |
			isTaken ifTrue: [ isTaken := false. self signal ].
			error pass ] ] ensure: [ isTaken ifTrue: [ self signal ] ]
]

{ #category : 'testing' }
Semaphore >> excessSignals [
	^ excessSignals max: 0
]

{ #category : 'testing' }
Semaphore >> isSignaled [
	^ excessSignals > 0
]

{ #category : 'testing' }
Semaphore >> isEmpty [
	"Whether no process is waiting."
	^ self hasWaiters not
]

{ #category : 'testing' }
Semaphore >> hasWaiters [
	<primitive: 'semaphoreHasWaiters'>
	^ false
]

{ #category : 'waiting' }
Semaphore >> waitTimeoutMilliseconds: milliseconds onCompletion: completionBlock onTimeout: timeoutBlock [
	^ self waitTimeoutMSecs: milliseconds onCompletion: completionBlock onTimeout: timeoutBlock
]

{ #category : 'initialization' }
Semaphore >> initSignals [
	self consumeAllSignals
]

{ #category : 'private' }
Semaphore >> take: microsecondsOrNil [
	"Answers false if the time runs out, or the process is interrupted, suspended or saved meanwhile."
	<primitive: 'semaphoreWait'>
	^ self primitiveFailed: #wait
]

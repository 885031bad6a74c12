"
Runs a test in a process of its own, and gives up on it at its time limit. No handler in the test can prevent that.
"
Class {
	#name : 'TestWatchdog',
	#superclass : 'Object',
	#category : 'SUnit-Runner',
	#package : 'SUnit-Runner'
}

{ #category : 'running' }
TestWatchdog >> run: aTestCase [
	"Answers a TestOutcome."

	| outcome ended start process |
	outcome := TestOutcome for: aTestCase.
	ended := Semaphore new.
	start := Time microsecondClockValue.
	process := [ [ outcome run ] ensure: [ ended signal ] ] forkAt: Processor userSchedulingPriority.
	"The limit is read anew each time, since the test may change it."
	[ ended waitTimeoutMSecs: 50 ] whileTrue: [
		Time microsecondClockValue - start / 1000 > aTestCase currentTimeLimit asMilliSeconds ifTrue: [
			outcome := self abandon: process running: aTestCase signalling: ended.
			^ outcome microseconds: Time microsecondClockValue - start ] ].
	outcome decide: #error message: 'The process of the test was terminated'.
	ProcessorScheduler current takeUnhandledError ifTrue: [ outcome blame: 'Another process had an unhandled error' ].
	^ outcome microseconds: Time microsecondClockValue - start
]

{ #category : 'private' }
TestWatchdog >> abandon: aProcess running: aTestCase signalling: ended [
	"Terminating runs the tearDown, which may hang as well, so it gets a second and no more."

	| outcome |
	outcome := TestOutcome for: aTestCase.
	aProcess suspend.
	self attempt: [ outcome traceFrom: aProcess suspendedContext ].
	[ aProcess terminate ] fork.
	ended waitTimeoutMSecs: 1000.
	ProcessorScheduler current takeUnhandledError.
	^ outcome
		decide: #error
		message: 'TestTookTooMuchTime: no result after ' , aTestCase currentTimeLimit asMilliSeconds printString , ' ms'
]

{ #category : 'private' }
TestWatchdog >> attempt: aBlock [
	"For work that runs the program's methods, which may be the very ones that kept the test from ending."

	| done process |
	done := Semaphore new.
	process := [ aBlock on: Error do: [ :error | ]. done signal ] forkAt: Processor userSchedulingPriority.
	(done waitTimeoutMSecs: 1000) ifTrue: [ process suspend ]
]

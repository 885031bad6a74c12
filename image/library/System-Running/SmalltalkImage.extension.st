Extension { #name : 'SmalltalkImage' }

{ #category : '*System-Running' }
SmalltalkImage >> runMain: aMethod printing: printsValue [
	"What the weft command sends. With no method, the image goes on as it was saved."
	(aMethod isNil and: [ ProcessorScheduler current isSnapshot ]) ifTrue: [
		^ ProcessorScheduler current resumeSnapshot ].
	ProcessorScheduler current runAsMain: [
		| value |
		value := self finishLoading.
		(aMethod ifNil: [ main ]) ifNotNil: [ :method | value := nil executeMethod: method ].
		printsValue ifTrue: [ Stdio stdout nextPutLine: value printString ] ]
]

{ #category : '*System-Running' }
SmalltalkImage >> handleEvent: number [
	"The VM sends this in a process of its own. 4 says that ephemerons have lost their keys."
	number = 4 ifTrue: [ ^ FinalizationProcess mournAll ].
	ProcessorScheduler current handleEvent: number
]

{ #category : '*System-Running' }
SmalltalkImage >> snapshotTo: aPath [
	"Saves every object and process. Answers false here, and true in the program that is resumed from the file."
	| isResumed |
	isResumed := false.
	SessionManager default shutDown: false.
	^ [
		isResumed := ProcessorScheduler current
			snapshotTo: (aPath isString ifTrue: [ aPath ] ifFalse: [ aPath fullName ]) ]
		ensure: [ SessionManager default startUp: isResumed ]
]

{ #category : '*System-Running' }
SmalltalkImage >> isSnapshot [
	^ ProcessorScheduler current isSnapshot
]

{ #category : '*System-Running' }
SmalltalkImage >> runPending [
	"What the weft command sends between two batches of a load, and before tests. Answers an exit code."
	ProcessorScheduler current initialize.
	^ [ SessionManager default beginLoading. self finishLoading. 0 ] on: UnhandledError do: [ :unhandled | self reportLoadError: unhandled exception. 1 ]
]

{ #category : '*System-Running' }
SmalltalkImage >> reportLoadError: anException [
	| scheduler |
	scheduler := ProcessorScheduler current.
	scheduler report: (scheduler reportOf: anException in: scheduler activeProcess)
]

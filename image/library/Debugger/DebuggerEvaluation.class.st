"
Code of the program's that the debugger runs: an expression, or a #printOn:. It has a process of its own, so that neither an error nor an endless loop in it harms the stopped ones.
"
Class {
	#name : 'DebuggerEvaluation',
	#superclass : 'Object',
	#instVars : [ 'block', 'value', 'failure', 'done' ],
	#package : 'Debugger'
}

{ #category : 'instance creation' }
DebuggerEvaluation class >> of: aBlock [
	^ self new setBlock: aBlock
]

{ #category : 'initialization' }
DebuggerEvaluation >> setBlock: aBlock [
	block := aBlock.
	done := Semaphore new
]

{ #category : 'running' }
DebuggerEvaluation >> runWithin: millisecondsOrNil [
	| process outcome |
	process := [ [ outcome := self attempt ] ensure: [ done signal ] ] newProcess.
	process priority: Processor userSchedulingPriority; name: 'evaluation'; beDebuggers; lift; resume.
	millisecondsOrNil
		ifNil: [ done wait ]
		ifNotNil: [ (done waitTimeoutMSecs: millisecondsOrNil) ifTrue: [ failure := 'No answer after ' , (millisecondsOrNil // 1000) printString , ' seconds' ] ].
	outcome ifNotNil: [ value := outcome first. failure := outcome second. ^ self ].
	failure ifNil: [ failure := 'It ended its own process' ] ifNotNil: [ self end: process ]
]

{ #category : 'running' }
DebuggerEvaluation >> cancel: reason [
	failure := reason.
	done signal
]

{ #category : 'running' }
DebuggerEvaluation >> valueIfFailed: aBlock [
	^ failure ifNil: [ value ] ifNotNil: aBlock
]

{ #category : 'private' }
DebuggerEvaluation >> attempt [
	"{value. failure}"
	^ [ { block value. nil } ] on: Error , UnhandledException do: [ :signalled |
		| cause |
		cause := (signalled isKindOf: UnhandledError) ifTrue: [ signalled exception ] ifFalse: [ signalled ].
		{ nil. [ String withAll: cause description ] on: Error do: [ cause class name ] } ]
]

{ #category : 'private' }
DebuggerEvaluation >> end: aProcess [
	"Its cleanups may be endless too."
	aProcess requestTermination.
	(done waitTimeoutMSecs: 500) ifTrue: [ aProcess suspend ]
]

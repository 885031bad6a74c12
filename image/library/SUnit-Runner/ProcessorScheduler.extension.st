Extension { #name : 'ProcessorScheduler' }

{ #category : '*SUnit-Runner' }
ProcessorScheduler >> takeUnhandledError [
	"Whether a process has ended by an error since this was last asked."

	(isShuttingDown or: [ exitCode = 0 ]) ifTrue: [ ^ false ].
	exitCode := 0.
	^ true
]

{ #category : '*SUnit-Runner' }
ProcessorScheduler >> adoptActiveProcessAsMain [
	"Unlike #runAsMain:, this lets the process answer a value to the weft command."

	mainProcess := self activeProcess.
	mainProcess name: 'weft test'
]

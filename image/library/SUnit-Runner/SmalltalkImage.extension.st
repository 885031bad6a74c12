Extension { #name : 'SmalltalkImage' }

{ #category : '*SUnit-Runner' }
SmalltalkImage >> runTestsOf: classNames filter: regex report: path timeout: milliseconds progress: aBoolean [
	"What `weft test` sends, with nil for each option that was not given. Answers the exit code."

	ProcessorScheduler current adoptActiveProcessAsMain.
	milliseconds ifNotNil: [ TestCase defaultTimeLimit: milliseconds milliSeconds ].
	SessionManager default beginProgram.
	^ [ (TestCommand new setClassNames: classNames filter: regex report: path progress: aBoolean) run ]
		ensure: [ SessionManager default shutDown: true ]
]

Extension { #name : 'SmalltalkImage' }

{ #category : '*Debugger-Terminal' }
SmalltalkImage >> runRepl [
	"What `weft` sends when it has no file to run."
	Processor runAsMain: [ self finishLoading; exit: Repl new run ]
]

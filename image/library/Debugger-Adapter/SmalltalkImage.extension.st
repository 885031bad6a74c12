Extension { #name : 'SmalltalkImage' }

{ #category : '*Debugger-Adapter' }
SmalltalkImage >> debugMainForEditor: aMethod [
	"What `weft dap` sends."
	| adapter |
	adapter := DebugAdapter new.
	^ self run: aMethod under: adapter once: [ adapter awaitStart ]
]

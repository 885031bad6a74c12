"Prints its port. /json answers a small object, and /work first computes for a millisecond, as timed at the start."

Class { #name : 'Work', #superclass : 'Object' }

Work class >> steps: count [
	| state |
	state := 1.
	1 to: count do: [ :each | state := state * 75 + each \\ 65537 ].
	^ state
]

steps := 1000000 * 1000 // ((1 to: 20) collect: [ :each | Time microsecondsToRun: [ Work steps: 1000000 ] ]) min.
server := ZnServer on: 0.
server bindingAddress: 'localhost'; timeout: 600; onRequestRespond: [ :request |
	| state |
	state := request uri path = 'work' ifTrue: [ Work steps: steps ] ifFalse: [ 0 ].
	ZnResponse ok: (ZnEntity json: (STONJSON toString: (Dictionary new at: 'message' put: 'Hello'; at: 'state' put: state; yourself))) ].
server start.
Stdio stdout print: server port; lf; flush.
server waitUntilStopped

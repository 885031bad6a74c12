"Captures a million continuations, and invokes none."

Integer >> captures [
	| count |
	count := 0.
	self timesRepeat: [ count := count + (Continuation currentDo: [ :unused | 1 ]) ].
	^ count
]

Harness time: [ 1000000 captures ] expecting: 1000000

"Captures a million continuations, and invokes none. Each is stored, so that the optimiser cannot leave it out."

Integer >> capturesInto: latest [
	| count |
	count := 0.
	self timesRepeat: [ count := count + (Continuation currentDo: [ :here | latest at: 1 put: here. 1 ]) ].
	^ count
]

Harness time: [ 1000000 capturesInto: (Array new: 1) ] expecting: 1000000

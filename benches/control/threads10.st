"Ten threads made of continuations yield 100,000 times each. The answer counts the turns that came in the right order."

Class { #name : 'Threads', #superclass : 'Object', #instVars : [ 'ring', 'first', 'count', 'exit', 'previous', 'turns' ] }
Threads >> run: threads [
	ring := Array new: threads.
	first := count := turns := 0.
	previous := threads - 1.
	0 to: threads - 1 do: [ :id | self add: [ :ignored | self work: id ] ].
	^ Continuation currentDo: [ :done | exit := done. self switch ]
]
Threads >> work: id [
	100000 timesRepeat: [
		previous + 1 \\ ring size = id ifTrue: [ turns := turns + 1 ].
		previous := id.
		Continuation currentDo: [ :rest | self add: rest; switch ] ].
	self switch
]
Threads >> add: thread [
	ring at: first + count \\ ring size + 1 put: thread.
	count := count + 1
]
Threads >> switch [
	| thread |
	count = 0 ifTrue: [ exit value: turns ].
	thread := ring at: first + 1.
	first := first + 1 \\ ring size.
	count := count - 1.
	thread value: nil
]

Harness time: [ Threads new run: 10 ] expecting: 1000000

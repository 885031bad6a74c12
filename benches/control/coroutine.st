"One coroutine produces the Fibonacci numbers up to 2000, and another collects them."

Integer >> fibonacciNumbers [
	| producer numbers next |
	producer := Coroutine start: [ :consumer |
		| previous current |
		consumer value: Coroutine current.
		previous := current := 1.
		[ current <= self ] whileTrue: [
			consumer value: current.
			current := current + previous.
			previous := current - previous ].
		nil ].
	numbers := OrderedCollection new.
	[ (next := producer value: nil) isNil ] whileFalse: [ numbers add: next ].
	^ numbers
]

Harness
	time: [ | numbers | 100000 timesRepeat: [ numbers := 2000 fibonacciNumbers ]. numbers asArray ]
	expecting: #(1 2 3 5 8 13 21 34 55 89 144 233 377 610 987 1597)

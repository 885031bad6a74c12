"100,000 each of forks, switches between processes, and items through a queue."

Integer >> forks [
	| done count |
	done := Semaphore new.
	count := AtomicCell with: 0.
	self timesRepeat: [ [ count update: [ :old | old + 1 ]. done signal ] fork ].
	self timesRepeat: [ done wait ].
	^ count value
]
Integer >> switches [
	| ping pong count |
	ping := Semaphore new.
	pong := Semaphore new.
	count := 0.
	[ self // 2 timesRepeat: [ ping wait. count := count + 1. pong signal ] ] fork.
	self // 2 timesRepeat: [ count := count + 1. ping signal. pong wait ].
	^ count
]
Integer >> sumThroughQueue [
	| queue |
	queue := SharedQueue new.
	[ 1 to: self do: [ :each | queue nextPut: each ] ] fork.
	^ (1 to: self) sum: [ :each | queue next ]
]

Harness time: [ 100000 forks ] expecting: 100000 as: 'fork'.
Harness time: [ 100000 switches ] expecting: 100000 as: 'process switch'.
Harness time: [ 100000 sumThroughQueue ] expecting: 5000050000 as: 'queue item'

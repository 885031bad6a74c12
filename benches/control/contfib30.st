"Fibonacci, with a capture and an invocation at each leaf."

Integer >> contfib [
	self < 2 ifTrue: [ ^ Continuation currentDo: [ :exit | exit value: 1 ] ].
	^ (self - 1) contfib + (self - 2) contfib
]

Harness time: [ 30 contfib ] expecting: 1346269

"Sends and returns, with no continuation."

Integer >> fib [
	self < 2 ifTrue: [ ^ 1 ].
	^ (self - 1) fib + (self - 2) fib
]

Harness time: [ 35 fib ] expecting: 14930352

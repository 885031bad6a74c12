"Two processes that only send and return."

Integer >> fib [
	self < 2 ifTrue: [ ^ 1 ].
	^ (self - 1) fib + (self - 2) fib
]

Harness time: [ { [ 38 fib ] future. [ 38 fib ] future } collect: #value ] expecting: #(63245986 63245986)

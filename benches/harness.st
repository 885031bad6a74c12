"Runs the Are-We-Fast-Yet harness, which must be loaded, on the arguments: a program, iterations, a size."

Integer >> fib [
	^ self <= 2 ifTrue: [ 1 ] ifFalse: [ (self - 1) fib + (self - 2) fib ]
]

Harness new run: #('Harness') , Smalltalk arguments

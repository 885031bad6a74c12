"A million captures and invocations, on top of few and of many activations."

Integer >> deepDo: aBlock [
	self = 0 ifTrue: [ ^ aBlock value ].
	^ (self - 1 deepDo: aBlock) yourself
]
Integer >> jumps [
	| count |
	count := 0.
	self timesRepeat: [ count := count + (Continuation currentDo: [ :exit | exit value: 1 ]) ].
	^ count
]

#(10 100000) do: [ :depth |
	depth deepDo: [ Harness time: [ 1000000 jumps ] expecting: 1000000 as: depth printString ] ]

"A million captures and invocations, on top of few and of many activations. Each continuation is stored,
so that the optimiser cannot make it a jump."

Integer >> deepDo: aBlock [
	self = 0 ifTrue: [ ^ aBlock value ].
	^ (self - 1 deepDo: aBlock) yourself
]
Integer >> jumpsThrough: latest [
	| count |
	count := 0.
	self timesRepeat: [ count := count + (Continuation currentDo: [ :exit | latest at: 1 put: exit. latest first value: 1 ]) ].
	^ count
]

#(10 100000) do: [ :depth |
	depth deepDo: [ Harness time: [ 1000000 jumpsThrough: (Array new: 1) ] expecting: 1000000 as: depth printString ] ]

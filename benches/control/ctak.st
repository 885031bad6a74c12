"Takeuchi's function, in which every result is delivered to a continuation."

Integer >> ctak: y with: z [
	<tailCalls>
	^ Continuation currentDo: [ :exit | self ctak: y with: z to: exit ]
]
Integer >> ctak: y with: z to: exit [
	<tailCalls>
	y < self ifFalse: [ ^ exit value: z ].
	^ (self - 1 ctak: y with: z) ctak: (y - 1 ctak: z with: self) with: (z - 1 ctak: self with: y) to: exit
]

Harness time: [ 22 ctak: 12 with: 6 ] expecting: 7

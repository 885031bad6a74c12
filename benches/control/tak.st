"Takeuchi's function, with plain sends."

Integer >> tak: y with: z [
	y < self ifFalse: [ ^ z ].
	^ (self - 1 tak: y with: z) tak: (y - 1 tak: z with: self) with: (z - 1 tak: self with: y)
]

Harness time: [ (1 to: 200) inject: 0 into: [ :sum :each | sum + (18 tak: 12 with: 6) ] ] expecting: 200 * 7

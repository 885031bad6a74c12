"A hundred million tail calls."

Integer >> countsOdd [
	<tailCalls>
	self = 0 ifTrue: [ ^ false ].
	^ (self - 1) countsEven
]
Integer >> countsEven [
	<tailCalls>
	self = 0 ifTrue: [ ^ true ].
	^ (self - 1) countsOdd
]

Harness time: [ 100000000 countsOdd ] expecting: false

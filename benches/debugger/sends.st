"Recursion. Prints the microseconds that each round takes."
Integer >> fibonacci [ ^ self < 2 ifTrue: [ self ] ifFalse: [ (self - 1) fibonacci + (self - 2) fibonacci ] ]
stop := false.
[ stop ] whileFalse: [
	start := Processor clock.
	32 fibonacci.
	('round ' , (Processor clock - start) printString) displayNl ]

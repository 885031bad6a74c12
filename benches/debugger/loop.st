"One activation that never returns. Prints the microseconds that each round takes."
stop := false.
[ stop ] whileFalse: [
	start := Processor clock.
	n := 0.
	1 to: 20000000 do: [ :i | n := n + i bitAnd: 16rFFFFFF ].
	('round ' , (Processor clock - start) printString) displayNl ]

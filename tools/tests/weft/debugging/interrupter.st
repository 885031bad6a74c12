"Does what Ctrl-C does, at random moments."
Interruptions := 0.
random := Random new.
[ [
	Semaphore new waitTimeoutMicroseconds: (random nextInteger: 1000).
	Debugger current isStopped ifFalse: [ Interruptions := Interruptions + 1. Smalltalk handleEvent: 1 ] ] repeat ]
	newProcess basicPriority: 110; resume

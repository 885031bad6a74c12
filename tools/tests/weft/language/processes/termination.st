"Terminating a busy process runs its cleanup."
started := Semaphore new. cleaned := Semaphore new.
busy := [ [ started signal. [ true ] whileTrue: [ ] ] ensure: [ cleaned signal ] ] forkAt: 30.
started wait.
busy terminate.
cleaned wait.
busy isTerminated printNl. "=> true"

"Terminating a process inside a cleanup finishes that one and the others."
log := OrderedCollection new.
cleaning := [
	[ [ 0 ] ensure: [
		[ 0 ] ensure: [ started signal. Processor activeProcess suspend. log add: 1 ].
		log add: 2 ] ] ensure: [ log add: 3 ] ] fork.
started wait.
[ cleaning isSuspended ] whileFalse: [ 1 milliSeconds wait ].
cleaning terminate.
log asArray printNl. "=> #(1 2 3)"

"A wait inside a cleanup keeps the pending return."
Object >> patient [ [ ^ #kept ] ensure: [ 5 milliSeconds wait ]. ^ #lost ]
nil patient printNl. "=> #kept"

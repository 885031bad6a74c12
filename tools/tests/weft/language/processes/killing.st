Object >> kill: aBlock [
	| log process |
	log := OrderedCollection new.
	process := [ aBlock value: log. log add: #survived ] fork.
	[ process isWaiting or: [ process isTerminated ] ] whileFalse: [ 1 milliSeconds wait ].
	process terminate.
	log asArray printNl
]
forever := [ Semaphore new wait ].

nil kill: [ :log | [ [ 1 hour wait ] ifCurtailed: [ log add: 1 ] ] ensure: [ log add: 2 ] ]. "=> #(1 2)"
nil kill: [ :log | [ Processor terminateActive ] ensure: [ log add: #itself ] ]. "=> #(#itself)"
nil kill: [ :log | [ forever on: Exception do: [ log add: #caught ] ] ensure: [ 2 milliSeconds wait. log add: #waited ] ]. "=> #(#waited)"
nil kill: [ :log | [ [ Error signal ] ensure: [ log add: #signaller ] ] on: Error do: forever ]. "=> #(#signaller)"
nil kill: [ :log | [ Coroutine start: [ :parent | forever ensure: [ log add: #child ] ] ] ensure: [ log add: #parent ] ]. "=> #(#child #parent)"
nil kill: [ :log | [ Generator on: [ :out | forever ensure: [ log add: #block ] ] ] ensure: [ log add: #reader ] ]. "=> #(#block #reader)"

"A cleanup cannot save its process, by a return or by an error that is handled."
Object >> dodge: aBlock [ aBlock ensure: [ ^ #dodged ] ]
nil kill: [ :log | [ nil dodge: forever. log add: #dodged ] ensure: [ log add: #outer ] ]. "=> #(#outer)"
nil kill: [ :log | [ [ forever ensure: [ 1 / 0 ] ] on: Error do: [ log add: #handler ]. log add: #dodged ] ensure: [ log add: #outer ] ]. "=> #(#handler #outer)"

"One that never started runs nothing, and a second terminate does nothing."
unborn := [ #ran printNl ] newProcess.
(unborn terminate; terminate; isTerminated) printNl. "=> true"

"Many may kill one, and two may kill each other."
victim := [ forever ensure: [ 2 milliSeconds wait ] ] fork.
(((1 to: 3) collect: [ :each | [ victim terminate; isTerminated ] future ]) collect: #value) printNl. "=> #(true true true)"
pair := Array new: 2.
1 to: 2 do: [ :each | pair at: each put: [ (pair at: 3 - each) terminate. forever value ] newProcess ].
pair do: [ :each | each resumeUnlessTerminated ].
[ pair anySatisfy: #isTerminated ] whileFalse: [ 1 milliSeconds wait ].

"Killing the main process ends the program."
[ [ Processor mainProcess terminate ] fork. forever value ] ensure: [ #main printNl ]. "=> #main"

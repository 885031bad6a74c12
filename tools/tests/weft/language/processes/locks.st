Object >> until: aBlock [ [ aBlock value ] whileFalse: [ 1 milliSeconds wait ] ]
Object >> waiting: aBlock [ | process | process := aBlock fork. self until: [ process isWaiting ]. ^ process ]

gate := Semaphore new.
{ gate waitTimeoutMSecs: 1. gate waitTimeoutMSecs: 0. gate waitTimeoutMSecs: -5. gate signal; wait: 1 hour } printNl. "=> #(true true true false)"
[ 1 milliSeconds wait. gate signal ] fork.
(gate wait: 1 hour onCompletion: [ #signalled ] onTimeout: [ #late ]) printNl. "=> #signalled"
gate signal; signal; consumeAllSignals.
gate isSignaled printNl. "=> false"

mutex := Mutex new.
(mutex critical: [ mutex critical: [ #reentered ] ]) printNl. "=> #reentered"
(mutex critical: [ [ mutex critical: [ #free ] ifLocked: [ #locked ] ] future value ]) printNl. "=> #locked"
[ mutex critical: [ 1 / 0 ] ] on: Error do: [ ].
mutex isOwned printNl. "=> false"

"Suspending, resuming or killing a waiter lets nobody in. Killing the holder lets in the next."
{ Mutex new. Monitor new. Semaphore forMutualExclusion } do: [ :lock |
	| log holder waiters |
	log := SharedQueue new.
	holder := nil waiting: [ lock critical: [ gate wait ] ].
	waiters := (1 to: 3) collect: [ :each | nil waiting: [ lock critical: [ log nextPut: each. gate wait ] ] ].
	waiters first terminate.
	waiters second suspend; resume.
	nil until: [ waiters second isWaiting ].
	log nextPut: #held.
	holder terminate.
	{ log next. log next. waiters second isWaiting. log size } printNl.
	waiters do: [ :each | each terminate ] ].
"=> #(#held 3 true 0)"
"=> #(#held 3 true 0)"
"=> #(#held 3 true 0)"

"A monitor guards a buffer of one item."
monitor := Monitor new. slot := Array new: 1.
[ 1 to: 50 do: [ :each | monitor critical: [ monitor waitUntil: [ slot first isNil ]. slot at: 1 put: each. monitor signalAll ] ] ] fork.
take := [ monitor critical: [ | item | monitor waitWhile: [ slot first isNil ]. item := slot first. slot at: 1 put: nil. monitor signalAll. item ] ].
(((1 to: 50) collect: [ :each | take value ]) = (1 to: 50) asArray) printNl. "=> true"

log := SharedQueue new.
#(red green) do: [ :event | nil waiting: [ monitor critical: [ monitor waitFor: event. log nextPut: event ] ] ].
#(green red) do: [ :event | monitor critical: [ monitor signal: event ]. log next printNl ]. "=> #green"
"=> #red"
(monitor critical: [ monitor waitUntil: [ false ] maxMilliseconds: 2. monitor isOwned ]) printNl. "=> true"
([ monitor wait ] on: Error do: [ #refused ]) printNl. "=> #refused"
monitor enter; enter; exit.
{ monitor isOwned. monitor exit; isOwned } printNl. "=> #(true false)"

"A process that is killed in a monitor's wait leaves the monitor free."
(nil waiting: [ monitor critical: [ monitor wait ] ]) terminate.
monitor isOwned printNl. "=> false"

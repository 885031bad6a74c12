Object >> until: aBlock [ [ aBlock value ] whileFalse: [ 1 milliSeconds wait ] ]
log := SharedQueue new. gate := Semaphore new.
process := [ log nextPut: Processor activeProcess name. gate wait. log nextPut: #passed ] newProcess.
process name: 'worker'; priority: 45.
{ process isSuspended. process priority. process isTerminated. log isEmpty } printNl. "=> #(true 45 false true)"
process resume.
log next displayNl. "=> worker"
nil until: [ process isWaiting ].
(process suspendedContext stack anySatisfy: [ :each | each receiver == gate ]) printNl. "=> true"

"A suspended waiter takes no signal, and waits again when it is resumed."
process suspend.
gate signal.
{ process isSuspended. gate excessSignals. log isEmpty } printNl. "=> #(true 1 true)"
gate wait.
process resume.
nil until: [ process isWaiting ].
log isEmpty printNl. "=> true"
gate signal.
log next printNl. "=> #passed"
nil until: [ process isTerminated ].
([ process resume ] on: Error do: [ :e | e messageText ]) displayNl. "=> A terminated process cannot be resumed"
([ [ ] forkAt: 0 ] on: Error do: [ :e | e messageText ]) displayNl. "=> A priority is an integer from 1 to 100"

"A busy process stands still from when suspend answers."
count := Array with: 0.
busy := [ [ count at: 1 put: count first + 1 ] repeat ] forkAt: 30.
nil until: [ count first > 0 ].
busy suspend.
seen := count first.
3 milliSeconds wait.
(count first = seen) printNl. "=> true"
busy resume.
nil until: [ count first > seen ].
busy terminate.

"An exception can be signalled in another process."
process := [ [ gate wait ] on: Error do: [ :e | log nextPut: e messageText ] ] fork.
nil until: [ process isWaiting ].
process signalException: (Error new messageText: 'from outside').
log next displayNl. "=> from outside"

"An unhandled error ends its own process only."
process := [ [ 1 / 0 ] ensure: [ log nextPut: #cleaned ] ] forkNamed: 'divider'.
nil until: [ process isTerminated ].
log next printNl. "=> #cleaned"
"stderr: (in divider)"
"stderr: ZeroDivide"
"exit: 1"

"The program does not wait for the others."
[ [ ] repeat ] fork. [ gate wait ] fork.

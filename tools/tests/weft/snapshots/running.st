Object >> waiting: aBlock [
	| process |
	process := aBlock fork.
	[ process isWaiting ] whileFalse: [ 1 milliSeconds wait ].
	^ process
]
log := SharedQueue new. gate := Semaphore new. mutex := Mutex new. line := Semaphore new.

nil waiting: [ gate wait. log nextPut: #woken ].
suspended := [ log nextPut: #resumed ] newProcess.
holder := nil waiting: [ mutex critical: [ Semaphore new wait ] ].
nil waiting: [ mutex critical: [ log nextPut: #locked ] ].
2 timesRepeat: [ nil waiting: [ line wait. log nextPut: #next ] ].

count := Array with: 0.
busy := [ [ [ count at: 1 put: count first + 1 ] repeat ] ensure: [ #cleaned printNl ] ] forkAt: 30.
[ count first > 1000 ] whileFalse: [ 1 milliSeconds wait ].

numbers := Generator on: [ :out | 1 to: 3 do: [ :each | out yield: each ] ].
numbers next.
scaler := Coroutine start: [ :parent | | n | n := parent value: Coroutine current. [ n := parent value: n * 10 ] repeat ].
timer := [ 60 milliSeconds wait. #timer ] future.
limited := [ [ Semaphore new wait ] valueWithin: 60 milliSeconds onTimeout: [ #late ] ] future.
1 milliSeconds wait.

again := Array new: 1. entries := OrderedCollection new.
entries add: (Continuation currentDo: [ :k | again at: 1 put: k. 1 ]).
entries size = 1 ifTrue: [
	(Smalltalk snapshotTo: 'app.image') printNl.

	({ [ gate signal ]. [ suspended resume ]. [ holder terminate ]. [ line signal ]. [ line signal ] }
		collect: [ :step | step value. log next ]) printNl.
	numbers contents printNl.
	{ scaler value: 1. scaler value: 2 } printNl ].
entries size < 3 ifTrue: [ again first value: entries size + 1 ].
entries asArray printNl.
timer value printNl.
limited value printNl.
seen := count first.
[ count first > seen ] whileFalse: [ 1 milliSeconds wait ].
busy terminate

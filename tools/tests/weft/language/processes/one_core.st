"With one core, scheduling is Smalltalk-80's."
"options: --cores 1"
logging := [ :block | | log | log := OrderedCollection new. block value: log. log asArray printNl ].
spin := [ | end | end := Processor clock + 30000. [ Processor clock < end ] whileTrue ].

"No time is sliced within a priority, and yield goes round in order."
logging value: [ :log | [ log add: 1 ] fork. [ log add: 2 ] fork. spin value. log add: 0. Processor yield ]. "=> #(0 1 2)"
logging value: [ :log |
	#(a b) do: [ :each | [ 2 timesRepeat: [ log add: each. Processor yield ] ] fork ].
	3 timesRepeat: [ Processor yield ] ]. "=> #(#a #b #a #b)"

"A higher priority runs at once, and the preempted process stays first of its own."
logging value: [ :log | [ log add: #peer ] fork. [ log add: #high ] forkAt: 50. log add: #main. Processor yield ]. "=> #(#high #main #peer)"
logging value: [ :log | | gate | gate := Semaphore new. [ gate wait. log add: #high ] forkAt: 50. log add: 1. gate signal. log add: 2 ]. "=> #(1 #high 2)"

"A lower one runs only when the others wait."
logging value: [ :log | | done |
	done := Semaphore new.
	[ log add: 20. done signal ] forkAt: 20. [ log add: 30 ] forkAt: 30.
	Processor yield. log add: 40. done wait ]. "=> #(40 30 20)"
logging value: [ :log | ([ log add: #raised ] forkAt: 20) priority: 60. log add: #main ]. "=> #(#raised #main)"
logging value: [ :log | [ log add: #peer ] fork. [ log add: #lowered ] valueAt: 30 ]. "=> #(#peer #lowered)"

"A timer preempts a busy process."
stop := Array with: false.
[ 2 milliSeconds wait. stop at: 1 put: true ] forkAt: 50.
[ stop first ] whileFalse.

"Waiters are served in the order in which they came."
logging value: [ :log | | gate |
	gate := Semaphore new.
	#(50 70 60) do: [ :priority | [ gate wait. log add: priority ] forkAt: priority ].
	3 timesRepeat: [ gate signal ] ]. "=> #(50 70 60)"

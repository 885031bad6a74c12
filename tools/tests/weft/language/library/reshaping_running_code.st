"Running methods, blocks and waiting processes follow their variables when their class changes shape."
Class { #name : 'Gauge', #superclass : 'Object', #instVars : [ 'low', 'high' ], #classInstVars : [ 'count' ] }
Class { #name : 'Dial', #superclass : 'Gauge', #instVars : [ 'angle' ] }
Gauge class >> shape: names [ self instanceVariableNames: names ]
Gauge class >> recount [ count := 5. self class instanceVariableNames: 'other count'. ^ count + 1 ]
Gauge >> initialize [ low := 1. high := 9 ]
Gauge >> high [ ^ high ]
Gauge >> grow [ Gauge shape: 'unit low high'. high := high + low. ^ high ]
Gauge >> reader [ ^ [ low -> high ] ]
Gauge >> swapWithin [
	| before |
	before := [ high ].
	^ #( 'high low' 'unit high spare low' ) collect: [ :names | Gauge shape: names. { low. before value. [ low + high ] value } ] ]
Gauge >> leaveFromBlock [ #( 1 ) do: [ :each | Gauge shape: 'low high'. ^ high ] ]
Gauge >> countThroughChange [
	1 to: 30000 do: [ :turn | turn = 20000 ifTrue: [ Gauge shape: 'a b high low' ]. high := high + low ].
	^ high ]
Gauge >> sumAtDepth: depth [
	depth = 0 ifTrue: [ Gauge shape: 'low c high'. ^ 0 ].
	^ (self sumAtDepth: depth - 1) + high ]
Gauge >> waitFor: go telling: ready [ ready signal. go wait. high := high + 1. ready signal ]
Gauge >> spinUntilZero: ready [ ready signal. [ low = 0 ] whileFalse: [ high = 9 ifFalse: [ ^ #wrong ] ]. ^ high ]
Gauge >> stop [ low := 0 ]
Gauge >> loseLow [
	Gauge shape: 'high'.
	high := high + 1.
	^ [ low ] on: UndefinedVariable do: [ :error | #gone ] ]
Dial >> turn [ angle := 45. Gauge shape: 'd e low high'. ^ angle + high ]

Gauge new grow printNl. "=> 10"
reader := Gauge new reader.
Gauge new swapWithin printNl. "=> #(#(1 9 10) #(1 9 10))"
reader value printNl. "=> 1->9"
Gauge new leaveFromBlock printNl. "=> 9"
Gauge new countThroughChange printNl. "=> 30009"
(Gauge new sumAtDepth: 5000) printNl. "=> 45000"
Dial new turn printNl. "=> 54"
Gauge recount printNl. "=> 6"

gauge := Gauge new. go := Semaphore new. ready := Semaphore new.
[ gauge waitFor: go telling: ready ] fork.
ready wait. Gauge shape: 'high f low'. go signal. ready wait.
gauge high printNl. "=> 10"

gauge := Gauge new.
[ result := gauge spinUntilZero: ready. go signal ] fork.
ready wait.
#( 'low high' 'g high low' 'high h i low' ) do: [ :names | Gauge shape: names ].
gauge stop. go wait.
result printNl. "=> 9"

gauge := Gauge new.
gauge loseLow printNl. "=> #gone"
gauge high printNl. "=> 10"

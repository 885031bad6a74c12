Object >> callerName [ ^ thisContext sender selector ]
Object >> caller [ ^ self callerName ]
nil caller printNl. "=> #caller"

(3 * (Continuation currentDo: [ :k | 4 + (k value: 1) ])) printNl. "=> 3"

"A continuation can be entered again and again."
log := OrderedCollection new. box := Array new: 1.
log add: (Continuation currentDo: [ :k | box at: 1 put: k. 0 ]).
log size < 4 ifTrue: [ box first value: log size * 10 ].
log asArray printNl. "=> #(0 10 20 30)"

"Coroutines pass values both ways, and a finished one returns to its parent."
trail := OrderedCollection new.
child := Coroutine start: [ :parent |
	trail add: (parent value: Coroutine current).
	trail add: (parent value: 2).
	4 ].
trail add: (child value: 1); add: (child value: 3).
trail asArray printNl. "=> #(1 2 3 4)"

squares := Generator on: [ :out | 1 to: 1000000000 do: [ :i | out yield: i * i ] ].
{ squares next. squares next. squares next } printNl. "=> #(1 4 9)"

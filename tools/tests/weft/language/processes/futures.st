"options: --cores 4"
gate := Semaphore new.
future := [ gate wait. 7 ] future.
readers := (1 to: 3) collect: [ :each | [ future value * each ] future ].
future isDone printNl. "=> false"
gate signal.
{ readers collect: #value. future isDone. future value } printNl. "=> #(#(7 14 21) true 7)"

failed := [ Error signal: 'inside' ] future.
((1 to: 2) collect: [ :each | [ failed value ] on: Error do: [ :e | e messageText ] ]) printNl. "=> #('inside' 'inside')"
([ [ gate wait ] future cancel; value ] on: Error do: [ :e | e messageText ]) displayNl. "=> The process of this future was terminated"

sum := AtomicCell with: 0.
(1 to: 2000) parallelDo: [ :each | sum update: [ :old | old + each ] ].
sum value printNl. "=> 2001000"
{ sum compare: 0 andSet: 1. sum compare: 2001000 andSet: 2. sum swap: 3. sum value } printNl. "=> #(false true 2 3)"
(#() parallelCollect: [ :each | each ]) printNl. "=> #()"
((1 to: 3) parallelCollect: [ :row | (1 to: row) parallelCollect: [ :each | each * row ] ]) printNl. "=> #(#(1) #(2 4) #(3 6 9))"
([ (-50 to: 50) parallelDo: [ :each | 1 / each ] ] on: ZeroDivide do: [ #zero ]) printNl. "=> #zero"

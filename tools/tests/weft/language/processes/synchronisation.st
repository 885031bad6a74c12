"A mutex loses no update."
mutex := Mutex new. done := Semaphore new. n := 0.
4 timesRepeat: [ [ 500 timesRepeat: [ mutex critical: [ n := n + 1 ] ]. done signal ] fork ].
4 timesRepeat: [ done wait ].
n printNl. "=> 2000"

[ 6 * 7 ] future value printNl. "=> 42"
([ [ 1 / 0 ] future value ] on: ZeroDivide do: [ :error | #zero ]) printNl. "=> #zero"
((1 to: 5) parallelCollect: [ :i | i * i ]) printNl. "=> #(1 4 9 16 25)"

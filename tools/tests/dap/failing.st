[ 1 / 0 ] on: ZeroDivide do: [ :error | error return ].
(3 zork: 4) printNl.
Semaphore new wait

"options: --max-stack 256K"
Object >> ping [ ^ self pong + 1 ]
Object >> pong [ ^ self ping + 1 ]
Object >> guarded: count [ ^ [ count at: 1 put: count first + 1. self guarded: count ] ensure: [ count at: 1 put: count first - 1 ] ]

"The limit holds for each process, coroutine and generator, and an overflow runs every cleanup."
[ [ nil ping ] on: StackOverflow do: [ #process ] ] future value printNl. "=> #process"
(Coroutine start: [ :parent | [ nil ping ] on: StackOverflow do: [ #coroutine ] ]) printNl. "=> #coroutine"
([ Generator on: [ :out | nil ping ] ] on: StackOverflow do: [ #generator ]) printNl. "=> #generator"
count := Array with: 0.
[ nil guarded: count ] on: StackOverflow do: [ (count first > 100) printNl ]. "=> true"
(count first between: -1 and: 0) printNl. "=> true"

nil ping
"stderr: StackOverflow"
"stderr: Object>>ping"
"stderr: Object>>pong"
"stderr: ... those 2 lines"
"stderr: overflow_trace.st:14"
"exit: 1"

"Busy processes of one priority share the cores, however many they are, and lesser ones do not hold them up."
"options: --cores 2"
turn := Array with: 1. done := Semaphore new.
2 timesRepeat: [ [ [ ] repeat ] forkAt: 20 ].
#(4 3 2 1) do: [ :mine | [ [ turn first = mine ] whileFalse. turn at: 1 put: mine + 1. done signal ] fork ].
4 timesRepeat: [ done wait ].
{ Processor cores. turn first } printNl. "=> #(2 5)"

"unstressed: collect"
gate := Semaphore new. done := Semaphore new. passed := 0.
100000 timesRepeat: [ [ gate wait. done signal ] fork ].
100000 timesRepeat: [ gate signal ].
100000 timesRepeat: [ done wait. passed := passed + 1 ].
passed printNl. "=> 100000"

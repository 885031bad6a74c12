"100,000 processes, all waiting at once."

| started gate passed processes |
started := Semaphore new.
gate := Semaphore new.
passed := Semaphore new.
processes := (1 to: 100000) collect: [ :each | [ started signal. gate wait. passed signal ] fork ].
100000 timesRepeat: [ started wait ].
processes do: [ :each | [ each isWaiting ] whileFalse: [ Processor yield ] ].
Harness check: passed excessSignals is: 0.
100000 timesRepeat: [ gate signal ].
100000 timesRepeat: [ passed wait ]

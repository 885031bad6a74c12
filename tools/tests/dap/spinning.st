stop := false. turns := 0.
worker := [ [ stop ] whileFalse: [ turns := turns + 1 ] ] forkNamed: 'worker'.
'started' displayNl.
[ worker isTerminated ] whileFalse: [ Processor yield ].
Smalltalk exit: 7

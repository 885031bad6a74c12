"Captures one continuation, and invokes it ten million times."

Class { #name : 'Invoker', #superclass : 'Object', #instVars : [ 'again' ] }
Invoker >> countTo: limit [
	| count |
	count := Continuation currentDo: [ :here | again := here. 0 ].
	count < limit ifTrue: [ again value: count + 1 ].
	^ count
]

Harness time: [ Invoker new countTo: 10000000 ] expecting: 10000000

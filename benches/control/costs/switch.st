"A million switches between two threads of control, each of which adds one to the value that they pass."

Integer >> coroutineSwitches [
	| other count |
	other := Coroutine start: [ :parent |
		| value |
		value := parent value: Coroutine current.
		[ value := parent value: value + 1 ] repeat ].
	count := 0.
	[ count < self ] whileTrue: [ count := other value: count + 1 ].
	^ count
]

Class { #name : 'Seesaw', #superclass : 'Object', #instVars : [ 'other' ] }
Seesaw >> pass: value [
	^ Continuation currentDo: [ :here | | there | there := other. other := here. there value: value ]
]
Seesaw >> switches: limit [
	| count |
	other := [ :first | | value | value := first. [ value := self pass: value + 1 ] repeat ].
	count := 0.
	[ count < limit ] whileTrue: [ count := self pass: count + 1 ].
	^ count
]

Harness time: [ 1000000 coroutineSwitches ] expecting: 1000000 as: 'coroutine'.
Harness time: [ Seesaw new switches: 1000000 ] expecting: 1000000 as: 'continuation'

"Running methods and blocks go on when their receiver becomes an immediate value, unless they use its variables."
Class { #name : 'Stub', #superclass : 'Object', #instVars : [ 'step' ] }
Stub >> initialize [ step := 2 ]
Stub >> + other [ ^ other ]
Stub >> sumAfterBecoming [
	| sum |
	sum := 0.
	1 to: 20000 do: [ :turn | turn = 10001 ifTrue: [ self becomeForward: 3 copyHash: false ]. sum := sum + (self + 1) ].
	^ { sum. super printString. self class } ]
Stub >> stepAfterBecoming [ self becomeForward: 3 copyHash: false. ^ step ]
Stub >> adder [ ^ [ :each | self yourself + each ] ]

Stub new sumAfterBecoming printNl. "=> {50000. '3'. SmallInteger}"
Stub new stepAfterBecoming printNl. "=> 2"
stub := Stub new.
adder := stub adder.
((1 to: 10000) sum: adder) printNl. "=> 50005000"
stub becomeForward: 1 copyHash: false.
((1 to: 10000) sum: adder) printNl. "=> 50015000"

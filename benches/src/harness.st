Class { #name : 'Harness', #superclass : 'Object', #classVars : [ 'Work', 'Answer' ] }

Harness class >> time: aBlock expecting: answer [
	Work := aBlock.
	Answer := answer
]

Harness class >> run [
	| start result elapsed |
	start := Time monotonicNanoseconds.
	result := Work value.
	elapsed := Time monotonicNanoseconds - start.
	result = Answer ifFalse: [ self error: 'Expected ' , Answer printString , ', but got ' , result printString ].
	^ elapsed
]

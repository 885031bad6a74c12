"
Times the programs in this folder: weft --load benches/control/Harness.class.st benches/control/ctak.st [RUNS]
"
Class {
	#name : 'Harness',
	#superclass : 'Object',
	#package : 'Benchmarks-Control'
}

{ #category : 'timing' }
Harness class >> time: aBlock expecting: answer [
	self time: aBlock expecting: answer as: 'run'
]

{ #category : 'timing' }
Harness class >> time: aBlock expecting: answer as: label [
	"Prints a line for each run, with its microseconds."
	self runs timesRepeat: [
		| start result elapsed |
		start := Processor clock.
		result := aBlock value.
		elapsed := Processor clock - start.
		self check: result is: answer.
		(label , ': ' , elapsed printString) displayNl ]
]

{ #category : 'timing' }
Harness class >> check: result is: answer [
	result = answer ifFalse: [ self error: 'Expected ' , answer printString , ', but got ' , result printString ]
]

{ #category : 'timing' }
Harness class >> runs [
	^ Smalltalk arguments ifEmpty: [ 1 ] ifNotEmpty: [ :arguments | arguments first asNumber ]
]

"
I tell how many times a block ran in how long. BlockClosure>>benchFor: answers me.
"
Class {
	#name : 'BenchmarkResult',
	#superclass : 'Object',
	#instVars : [ 'iterations', 'elapsedTime' ],
	#category : 'Kernel-Time',
	#package : 'Kernel-Time'
}

{ #category : 'accessing' }
BenchmarkResult >> iterations [
	^ iterations
]

{ #category : 'accessing' }
BenchmarkResult >> iterations: anInteger [
	iterations := anInteger
]

{ #category : 'accessing' }
BenchmarkResult >> elapsedTime [
	^ elapsedTime
]

{ #category : 'accessing' }
BenchmarkResult >> elapsedTime: aDuration [
	elapsedTime := aDuration
]

{ #category : 'accessing' }
BenchmarkResult >> frequency [
	"Runs per second."
	^ (iterations / elapsedTime totalSeconds) asFloat
]

{ #category : 'accessing' }
BenchmarkResult >> period [
	"The time of one run."
	^ elapsedTime / iterations
]

{ #category : 'printing' }
BenchmarkResult >> printOn: aStream [
	aStream nextPutAll: iterations asStringWithCommas; nextPutAll: ' iterations in '.
	(elapsedTime roundTo: 1 milliSecond) printHumanReadableOn: aStream.
	aStream nextPutAll: '. '; nextPutAll: (self frequency printShowingDecimalPlaces: 3); nextPutAll: ' per second'
]

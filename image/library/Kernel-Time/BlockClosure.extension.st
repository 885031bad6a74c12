Extension { #name : 'BlockClosure' }

{ #category : '*Kernel-Time' }
BlockClosure >> timeToRun [
	"Run once, and answer the Duration that it took."
	^ Duration nanoSeconds: (Time nanosecondsToRun: self)
]

{ #category : '*Kernel-Time' }
BlockClosure >> durationToRun [
	^ self timeToRun
]

{ #category : '*Kernel-Time' }
BlockClosure >> millisecondsToRun [
	^ Time millisecondsToRun: self
]

{ #category : '*Kernel-Time' }
BlockClosure >> microsecondsToRun [
	^ Time microsecondsToRun: self
]

{ #category : '*Kernel-Time' }
BlockClosure >> bench [
	^ self benchFor: 5 seconds
]

{ #category : '*Kernel-Time' }
BlockClosure >> benchFor: aDuration [
	"Run in batches that grow, so that reading the clock weighs little."
	| start runs batch spent |
	start := Time monotonicNanoseconds.
	runs := 0.
	[ batch := runs // 16 + 1.
	  batch timesRepeat: [ self value ].
	  runs := runs + batch.
	  (spent := Time monotonicNanoseconds - start) < aDuration asNanoSeconds ] whileTrue.
	^ BenchmarkResult new iterations: runs; elapsedTime: (spent max: 1) nanoSeconds; yourself
]

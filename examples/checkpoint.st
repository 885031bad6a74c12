#!/usr/bin/env weft
"A checkpointed job: finds the start of the longest Collatz sequence up to N.
	weft examples/checkpoint.st job.state 100000000 [CHECKPOINTS]

Stop it at any time, or let it stop after so many CHECKPOINTS, and run it again with the same file: it goes on
from the last one. The loop has no code to save or restore its variables. They are part of its continuation."

Class { #name : 'Job', #superclass : 'Object', #instVars : [ 'path', 'checkpointsLeft' ] }

Job class >> savedIn: path stoppingAfter: count do: aBlock [
	"aBlock is given the job, to send #checkpoint to."
	| result |
	path asFileReference exists ifTrue: [ (ObjectGraph load: path) value: { path. count } ].
	result := aBlock value: (self new path: path checkpointsLeft: count).
	path asFileReference ensureDelete.
	^ result
]

Job >> path: aPath checkpointsLeft: count [
	path := aPath.
	checkpointsLeft := count
]

Job >> checkpoint [
	"A later run goes on from the first statement, and brings its own settings."
	(Continuation currentDo: [ :rest | ObjectGraph save: rest to: path. nil ]) ifNotNil: [ :settings |
		^ self path: settings first checkpointsLeft: settings second ].
	checkpointsLeft := checkpointsLeft - 1.
	checkpointsLeft <= 0 ifTrue: [ 'stopped' displayNl. Smalltalk exit: 0 ]
]

Integer >> collatzSteps [
	| n steps |
	n := self.
	steps := 0.
	[ n > 1 ] whileTrue: [
		n := n even ifTrue: [ n // 2 ] ifFalse: [ 3 * n + 1 ].
		steps := steps + 1 ].
	^ steps
]

Integer >> longestCollatzFor: job [
	| best |
	best := 1 -> 0.
	1 to: self do: [ :start |
		| steps |
		steps := start collatzSteps.
		steps > best value ifTrue: [ best := start -> steps ].
		start \\ (self // 4 max: 1) = 0 ifTrue: [
			('at {1}' format: { start }) displayNl.
			job checkpoint ] ].
	^ best
]

arguments := Smalltalk arguments.
arguments size < 2 ifTrue: [
	Stdio stderr nextPutAll: 'usage: checkpoint.st FILE N [CHECKPOINTS]'; lf.
	Smalltalk exit: 2 ].

longest := Job
	savedIn: arguments first
	stoppingAfter: (arguments at: 3 ifAbsent: [ Float infinity ]) asNumber
	do: [ :job | arguments second asNumber longestCollatzFor: job ].
('{1} takes {2} steps' format: { longest key. longest value }) displayNl

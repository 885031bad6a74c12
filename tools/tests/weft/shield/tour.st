"A tour of the library, which sends no shielded selector itself."

Class { #name : 'Tour', #superclass : 'TestCase' }

Tour class >> report [
	^ String streamContents: [ :out |
		#( control collections numbers text reflection processes ) do: [ :each |
			out print: (self new perform: each); nextPut: Character lf ] ]
]

Tour >> control [
	| log tries |
	log := OrderedCollection new.
	tries := 0.
	log add: ([ [ 1 / 0 ] ensure: [ log add: #cleaned ] ] on: ZeroDivide do: [ :error | error return: 5 ]).
	log add: ([ (tries := tries + 1) < 3 ifTrue: [ Error signal ]. tries ] on: Error do: [ :error | error retry ]).
	log add: ([ [ Warning signal ] on: Warning do: [ :it | it pass ] ] on: Warning do: [ :it | it resume: 7 ]).
	{ [ nil frobnicate ]. [ #( 1 ) at: 2 ]. [ 3 ifTrue: [ 4 ] ]. [ 'a' at: 1 put: $b ]. [ [ :a | a ] value ].
	  [ self subclassResponsibility ]. [ NoSuchGlobal ]. [ Dictionary new at: 1 ] } do: [ :each |
		log add: (each on: Error do: [ :error | error description ]) ].
	log add: self leaveEarly; add: thisContext printString; add: (thisContext tempNamed: 'tries').
	log add: (Continuation currentDo: [ :exit | exit value: 1. 2 ]).
	^ log add: ((Generator on: [ :it | it yield: 1; yield: 2 ]) next: 2); yourself
]

Tour >> leaveEarly [
	[ ^ #left ] ensure: [ ]
]

Tour >> collections [
	^ { Array. OrderedCollection. Set. IdentitySet. Bag. SortedCollection. LinkedList. Heap. WeakSet } collect: [ :kind |
		| it |
		it := kind withAll: (9 to: 1 by: -1).
		{ it collect: [ :each | each * 2 ]. it copyWithout: 3. it sorted: #negated ascending. it groupedBy: #odd. it sum } ]
]

Tour >> numbers [
	^ { 30 factorial / 7 factorial. 1 / 3 + 0.25. 1.50s2 * 3. 2 raisedTo: 0.5. (2 raisedTo: 2000) ln. '16r1F' asNumber.
	    1234 printStringRoman. 0.1 round: 3. (1 @ 2) + 3. (Random seed: 1) nextInteger: 9 }
]

Tour >> text [
	| file |
	file := FileSystem memory / 'tour.txt'.
	file writeStreamDo: [ :out | out << 'größe' ].
	^ { file contents. 'a, b' substrings: ', '. '{1}!' format: #( 1 ). 'abc' matchesRegex: 'a(?=b)[b-c]+'.
	    STON fromString: (STON toString: { 1 -> 'x'. 2.5 }). (SHA256 hashMessage: 'a') hex.
	    '2020-02-28T10:00:00Z' asDateAndTime + 2 days. 'http://example.org/a?b=c' asUrl }
]

Tour >> reflection [
	^ { Smalltalk compiler evaluate: '3 + 4'. Point instVarNames. (1 @ 2) instVarNamed: 'y'. (Tour >> #leaveEarly) messages.
	    { 1. 'a' } deepCopy. (Tour selector: #check) run hasFailures }
]

Tour >> check [
	self assert: 1 equals: 2
]

Tour >> processes [
	| queue victim started |
	queue := SharedQueue new.
	started := Semaphore new.
	[ Mutex new critical: [ queue nextPut: 1 ] ] fork.
	victim := [ [ started signal. Semaphore new wait ] ensure: [ queue nextPut: 2 ] ] newProcess.
	^ { queue next. [ victim resume. started wait. victim terminate. queue next ] value }
]

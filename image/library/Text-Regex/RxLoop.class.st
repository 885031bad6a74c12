"
A part repeated between least and most times. The body is linked back to it through an RxLoopTail,
and the matcher keeps the turns in progress, innermost first, as Arrays of count, start and the outer turn.
"
Class {
	#name : 'RxLoop',
	#superclass : 'RxNode',
	#instVars : [
		'body',
		'least',
		'most',
		'isGreedy'
	],
	#category : 'Text-Regex',
	#package : 'Text-Regex'
}

{ #category : 'initialization' }
RxLoop >> body: aNode least: fewest most: limit greedy: aBoolean [
	body := aNode.
	least := fewest.
	most := limit.
	isGreedy := aBoolean
]

{ #category : 'linking' }
RxLoop >> linkTo: aNode [
	next := aNode.
	body linkTo: (RxLoopTail new linkTo: self)
]

{ #category : 'matching' }
RxLoop >> matchAt: index in: matcher [
	^ self after: 0 at: index in: matcher
]

{ #category : 'matching' }
RxLoop >> endTurnAt: index in: matcher [
	"A turn that took nothing ends the loop, which would otherwise never end."
	| turn end |
	turn := matcher turn.
	matcher turn: (turn at: 3).
	end := (index = (turn at: 2) and: [ (turn at: 1) >= least ])
		ifTrue: [ next matchAt: index in: matcher ]
		ifFalse: [ self after: (turn at: 1) at: index in: matcher ].
	matcher turn: turn.
	^ end
]

{ #category : 'private' }
RxLoop >> after: count at: index in: matcher [
	count < least ifTrue: [ ^ self turn: count + 1 at: index in: matcher ].
	count = most ifTrue: [ ^ next matchAt: index in: matcher ].
	^ isGreedy
		ifTrue: [ (self turn: count + 1 at: index in: matcher) ifNil: [ next matchAt: index in: matcher ] ]
		ifFalse: [ (next matchAt: index in: matcher) ifNil: [ self turn: count + 1 at: index in: matcher ] ]
]

{ #category : 'private' }
RxLoop >> turn: count at: index in: matcher [
	| outer end |
	outer := matcher turn.
	matcher turn: { count. index. outer }.
	end := body matchAt: index in: matcher.
	matcher turn: outer.
	^ end
]

{ #category : 'compiling' }
RxLoop >> addStepsTo: steps [
	(most ifNil: [ least ]) >= 16rFFFFFFFF ifTrue: [ ^ super addStepsTo: steps ].
	body addStepsTo: steps.
	steps add: 4; add: least; add: (most ifNil: [ 16rFFFFFFFF ]); add: isGreedy asBit
]

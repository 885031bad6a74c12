#!/usr/bin/env weft
"Backtracking with continuations: places N queens so that none attacks another.
	weft examples/queens.st 8

The puzzle is written as if every choice were right. When one proves wrong, Search goes back to the latest
choice that has an option left, and makes that send of #choose: answer again."

Class { #name : 'Search', #superclass : 'Object', #instVars : [ 'retreats' ] }

Search class >> allSolutionsOf: aBlock [
	^ self new allSolutionsOf: aBlock
]

Search >> allSolutionsOf: aBlock [
	| solutions |
	solutions := OrderedCollection new.
	retreats := OrderedCollection new.
	Continuation currentDo: [ :exhausted |
		retreats addLast: exhausted.
		solutions add: (aBlock value: self).
		self fail ].
	^ solutions
]

Search >> choose: options [
	"Answers each of the options in turn."
	^ Continuation currentDo: [ :choice |
		options reverseDo: [ :each | retreats addLast: [ choice value: each ] ].
		self fail ]
]

Search >> require: aBoolean [
	aBoolean ifFalse: [ self fail ]
]

Search >> fail [
	retreats removeLast value
]

Array >> admitsQueenIn: column [
	"I hold the column of the queen in each row so far."
	self withIndexDo: [ :other :row |
		(other = column or: [ (other - column) abs = (self size + 1 - row) ]) ifTrue: [ ^ false ] ].
	^ true
]

Array >> completedTo: size by: search [
	| column |
	self size = size ifTrue: [ ^ self ].
	column := search choose: (1 to: size).
	search require: (self admitsQueenIn: column).
	^ (self copyWith: column) completedTo: size by: search
]

size := Smalltalk arguments ifEmpty: [ 8 ] ifNotEmpty: [ :arguments | arguments first asNumber ].
boards := Search allSolutionsOf: [ :search | #() completedTo: size by: search ].

boards ifNotEmpty: [
	boards first do: [ :queen |
		(' ' join: ((1 to: size) collect: [ :column | column = queen ifTrue: [ 'Q' ] ifFalse: [ '.' ] ])) displayNl ] ].
('{1} solutions' format: { boards size }) displayNl

"
A part of a regular expression. Parts are linked to what follows them, so a part succeeds only if the whole rest does,
and backtracking is just trying the next choice. This class itself ends a chain.
Nodes hold no state of a match: that is in the RxMatcher.
"
Class {
	#name : 'RxNode',
	#superclass : 'Object',
	#instVars : [
		'next'
	],
	#category : 'Text-Regex',
	#package : 'Text-Regex'
}

{ #category : 'linking' }
RxNode >> linkTo: aNode [
	next := aNode
]

{ #category : 'matching' }
RxNode >> matchAt: index in: matcher [
	"The index after the end of the whole match if the text from index fits, otherwise nil."
	^ (matcher mayEndAt: index) ifTrue: [ index ]
]

{ #category : 'matching' }
RxNode >> mayStartWith: aCharacter [
	"False only if no match from here can begin with aCharacter."
	^ true
]

{ #category : 'repeating' }
RxNode >> repeatedFrom: least to: most greedily: aBoolean [
	^ RxLoop new body: self least: least most: most greedy: aBoolean
]

{ #category : 'matching' }
RxNode >> marksIn: text from: start mode: mode [
	"As the root: the marks of a match, false if there is none, or nil if only backtracking can tell.
	Mode 0 matches all of the text, 1 a prefix, and 2 searches."
	^ nil
]

{ #category : 'compiling' }
RxNode >> addStepsTo: steps [
	"Adds me, after my parts, to the program of an RxAutomaton. Nil stands for what no automaton can do."
	steps add: nil
]

{ #category : 'compiling' }
RxNode >> groupNumber [
	"Counted from zero, if I mark where a group opens or closes."
	^ nil
]

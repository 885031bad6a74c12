"
The root of an expression, which matches it in linear time if it can. The steps are the expression as the primitive
reads it, but with an RxCharacterNode for each set; they are nil if some part needs backtracking.
Processes share me without a lock, since an alphabet is replaced and never changed.
"
Class {
	#name : 'RxAutomaton',
	#superclass : 'RxNode',
	#instVars : [
		'source',
		'groupCount',
		'steps',
		'alphabet'
	],
	#category : 'Text-Regex',
	#package : 'Text-Regex'
}

{ #category : 'initialization' }
RxAutomaton >> setSource: aString root: aNode groupCount: count [
	| written |
	source := aString copy.
	next := aNode.
	groupCount := count.
	written := OrderedCollection new.
	aNode addStepsTo: written.
	steps := (written includes: nil) ifFalse: [ written asArray ]
]

{ #category : 'accessing' }
RxAutomaton >> source [
	^ source
]

{ #category : 'matching' }
RxAutomaton >> marksIn: text from: start mode: mode [
	| known marks subject |
	steps ifNil: [ ^ nil ].
	subject := text isText ifTrue: [ text string ] ifFalse: [ text ].
	known := alphabet ifNil: [ alphabet := RxAlphabet new setSteps: steps groupCount: groupCount ].
	[ (marks := self run: known program pages: known pages on: subject from: start mode: mode) isNil ]
		whileTrue: [ alphabet := known := known including: subject ].
	^ marks == self ifFalse: [ marks ]
]

{ #category : 'matching' }
RxAutomaton >> matchAt: index in: matcher [
	^ next matchAt: index in: matcher
]

{ #category : 'matching' }
RxAutomaton >> mayStartWith: aCharacter [
	^ next mayStartWith: aCharacter
]

{ #category : 'private' }
RxAutomaton >> run: program pages: pages on: aString from: start mode: mode [
	"Nil if some character has no class yet. Fails for a program that is too large, and for a text that is no String."
	<primitive: 'regexFind'>
	^ self
]

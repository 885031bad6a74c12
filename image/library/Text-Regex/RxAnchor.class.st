"
An edge of a line or of a word. The step tests for it when backtracking, and the number names it to the automaton.
No line starts or ends between a carriage return and a line feed.
"
Class {
	#name : 'RxAnchor',
	#superclass : 'RxNode',
	#instVars : [
		'number',
		'step'
	],
	#category : 'Text-Regex',
	#package : 'Text-Regex'
}

{ #category : 'instance creation' }
RxAnchor class >> around: aStep spelled: aString [
	"aStep itself if it is no anchor."
	| index |
	index := #( '^' '$' '\b' '\B' '\<' '\>' ) indexOf: aString ifAbsent: [ ^ aStep ].
	^ self new setNumber: index - 1 step: aStep
]

{ #category : 'characters' }
RxAnchor class >> sortOf: aCharacter [
	"All that anchors see of a character, as the automaton numbers it."
	aCharacter == Character lf ifTrue: [ ^ 2 ].
	aCharacter == Character cr ifTrue: [ ^ 3 ].
	^ (aCharacter isAlphaNumeric or: [ aCharacter == $_ ]) ifTrue: [ 1 ] ifFalse: [ 0 ]
]

{ #category : 'initialization' }
RxAnchor >> setNumber: anInteger step: aStep [
	number := anInteger.
	step := aStep
]

{ #category : 'linking' }
RxAnchor >> linkTo: aNode [
	step linkTo: aNode
]

{ #category : 'matching' }
RxAnchor >> matchAt: index in: matcher [
	^ (number < 2 and: [ self splitsLineEndAt: index of: matcher text ]) ifFalse: [ step matchAt: index in: matcher ]
]

{ #category : 'compiling' }
RxAnchor >> addStepsTo: steps [
	steps add: 1; add: number
]

{ #category : 'private' }
RxAnchor >> splitsLineEndAt: index of: text [
	^ (index between: 2 and: text size) and: [ (text at: index - 1) == Character cr and: [ (text at: index) == Character lf ] ]
]

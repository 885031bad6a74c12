"
One character that passes a test. The answers for ASCII are remembered.
"
Class {
	#name : 'RxCharacterNode',
	#superclass : 'RxNode',
	#instVars : [
		'test',
		'table'
	],
	#category : 'Text-Regex',
	#package : 'Text-Regex'
}

{ #category : 'initialization' }
RxCharacterNode >> test: aBlock [
	test := aBlock.
	table := Array new: 128
]

{ #category : 'matching' }
RxCharacterNode >> accepts: aCharacter [
	| code |
	code := aCharacter asInteger.
	code > 127 ifTrue: [ ^ test value: aCharacter ].
	^ (table at: code + 1) ifNil: [ table at: code + 1 put: (test value: aCharacter) ]
]

{ #category : 'matching' }
RxCharacterNode >> matchAt: index in: matcher [
	^ (index <= matcher text size and: [ self accepts: (matcher text at: index) ]) ifTrue: [
		next matchAt: index + 1 in: matcher ]
]

{ #category : 'matching' }
RxCharacterNode >> mayStartWith: aCharacter [
	^ self accepts: aCharacter
]

{ #category : 'repeating' }
RxCharacterNode >> repeatedFrom: least to: most greedily: aBoolean [
	^ aBoolean
		ifTrue: [ RxRun new body: self least: least most: most greedy: true ]
		ifFalse: [ super repeatedFrom: least to: most greedily: false ]
]

{ #category : 'compiling' }
RxCharacterNode >> addStepsTo: steps [
	steps add: self
]

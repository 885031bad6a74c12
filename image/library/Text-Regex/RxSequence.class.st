"
Parts one after another.
"
Class {
	#name : 'RxSequence',
	#superclass : 'RxNode',
	#instVars : [
		'parts',
		'first'
	],
	#category : 'Text-Regex',
	#package : 'Text-Regex'
}

{ #category : 'initialization' }
RxSequence >> parts: nodes [
	parts := nodes
]

{ #category : 'linking' }
RxSequence >> linkTo: aNode [
	first := aNode.
	parts reverseDo: [ :each |
		each linkTo: first.
		first := each ]
]

{ #category : 'matching' }
RxSequence >> matchAt: index in: matcher [
	^ first matchAt: index in: matcher
]

{ #category : 'matching' }
RxSequence >> mayStartWith: aCharacter [
	^ first mayStartWith: aCharacter
]

{ #category : 'compiling' }
RxSequence >> addStepsTo: steps [
	(parts notEmpty and: [ parts first groupNumber notNil ])
		ifTrue: [
			parts second addStepsTo: steps.
			steps add: 5; add: parts first groupNumber ]
		ifFalse: [
			parts do: [ :each | each addStepsTo: steps ].
			steps add: 2; add: parts size ]
]

"
Alternatives, tried from the left.
"
Class {
	#name : 'RxChoice',
	#superclass : 'RxNode',
	#instVars : [
		'branches'
	],
	#category : 'Text-Regex',
	#package : 'Text-Regex'
}

{ #category : 'initialization' }
RxChoice >> branches: nodes [
	branches := nodes
]

{ #category : 'linking' }
RxChoice >> linkTo: aNode [
	branches do: [ :each | each linkTo: aNode ]
]

{ #category : 'matching' }
RxChoice >> matchAt: index in: matcher [
	1 to: branches size do: [ :each | ((branches at: each) matchAt: index in: matcher) ifNotNil: [ :end | ^ end ] ].
	^ nil
]

{ #category : 'matching' }
RxChoice >> mayStartWith: aCharacter [
	^ branches anySatisfy: [ :each | each mayStartWith: aCharacter ]
]

{ #category : 'compiling' }
RxChoice >> addStepsTo: steps [
	branches do: [ :each | each addStepsTo: steps ].
	steps add: 3; add: branches size
]

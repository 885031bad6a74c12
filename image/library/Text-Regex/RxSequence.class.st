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

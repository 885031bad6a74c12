"
An anchor, a lookaround or a back reference: a block that takes an index and the matcher, and answers
the index to go on from, or nil.
"
Class {
	#name : 'RxStep',
	#superclass : 'RxNode',
	#instVars : [
		'action'
	],
	#category : 'Text-Regex',
	#package : 'Text-Regex'
}

{ #category : 'initialization' }
RxStep >> action: aBlock [
	action := aBlock
]

{ #category : 'matching' }
RxStep >> matchAt: index in: matcher [
	^ (action value: index value: matcher) ifNotNil: [ :after | next matchAt: after in: matcher ]
]

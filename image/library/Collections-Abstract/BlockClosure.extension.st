Extension { #name : 'BlockClosure' }

{ #category : '*Collections-Abstract' }
BlockClosure >> split: aSequence indicesDo: aBlock [
	| start |
	start := 1.
	aSequence withIndexDo: [ :each :index |
		(self value: each) ifTrue: [
			aBlock value: start value: index - 1.
			start := index + 1 ] ].
	aBlock value: start value: aSequence size
]

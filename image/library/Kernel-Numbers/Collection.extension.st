Extension { #name : 'Collection' }

{ #category : '*Kernel-Numbers' }
Collection >> atRandomWeighting: aBlock [
	^ self atRandom: SharedRandom globalGenerator weighting: aBlock
]

{ #category : '*Kernel-Numbers' }
Collection >> atRandom: aGenerator weighting: aBlock [
	"Each element's chance is in proportion to what aBlock answers for it."
	| elements weights rest |
	elements := self asArray.
	weights := elements collect: aBlock.
	((weights anySatisfy: [ :each | each > 0 ]) and: [ weights noneSatisfy: [ :each | each < 0 ] ])
		ifFalse: [ ^ DomainError signal: 'no weight may be negative, and one must be positive' from: 0 ].
	rest := aGenerator next * weights sum.
	elements with: weights do: [ :each :weight | (rest := rest - weight) < 0 ifTrue: [ ^ each ] ].
	^ elements at: (weights findLast: [ :each | each > 0 ])
]

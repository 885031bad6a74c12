Extension { #name : 'Collection' }

{ #category : '*Kernel-Processes' }
Collection >> parallelDo: aBlock [
	"Like #do:, on all cores and in no order. The first error stops the rest, and is signalled here."
	| elements |
	elements := self asArray.
	elements size parallelTimesDo: [ :index | aBlock value: (elements at: index) ]
]

{ #category : '*Kernel-Processes' }
Collection >> parallelCollect: aBlock [
	"An Array of the results, in the order of #do:."
	| elements results |
	elements := self asArray.
	results := Array new: elements size.
	elements size parallelTimesDo: [ :index | results at: index put: (aBlock value: (elements at: index)) ].
	^ results
]

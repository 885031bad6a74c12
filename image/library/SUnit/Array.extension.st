Extension { #name : 'Array' }

{ #category : '*SUnit' }
Array >> asTestMatrix [
	| matrix |
	matrix := ParametrizedTestMatrix new.
	self do: [ :each | matrix addCase: each ].
	^ matrix
]

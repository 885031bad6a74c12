Extension { #name : 'Binding' }

{ #category : '*Collections-Support' }
Binding >> isSelfEvaluating [
	^ (self key -> self value) isSelfEvaluating
]

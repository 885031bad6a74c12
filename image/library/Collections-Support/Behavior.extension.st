Extension { #name : 'Behavior' }

{ #category : '*Collections-Support' }
Behavior >> isSelfEvaluating [
	"So that an Array of named classes prints between braces."
	^ (Smalltalk at: self instanceSide name ifAbsent: [ nil ]) == self instanceSide
]

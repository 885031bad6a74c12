Extension { #name : 'Collection' }

{ #category : '*Collections-Sequenceable' }
Collection >> copyInto: anArray from: start to: stop startingAt: sourceStart [
	"The slow half of Array>>replaceFrom:to:with:startingAt:, which a source that wraps an Array can do better."
	0 to: stop - start do: [ :offset | anArray at: start + offset put: (self at: sourceStart + offset) ]
]

Extension { #name : 'Symbol' }

{ #category : '*Collections-Sorting' }
Symbol >> asSortFunction [
	^ PropertySortFunction property: self
]

{ #category : '*Collections-Sorting' }
Symbol >> ascending [
	^ self asSortFunction
]

{ #category : '*Collections-Sorting' }
Symbol >> descending [
	^ self asSortFunction reversed
]

{ #category : '*Collections-Sorting' }
Symbol >> collatedBy: aSortFunction [
	^ PropertySortFunction property: self collatedWith: aSortFunction
]

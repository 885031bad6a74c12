Extension { #name : 'Boolean' }

{ #category : '*Collections-Sorting' }
Boolean >> threeWayCompareTo: other [
	^ self asBit - other asBit
]

Extension { #name : 'Object' }

{ #category : '*Collections-Sorting' }
Object >> threeWayCompareTo: other [
	"-1, 0 or 1, for any object that understands <."
	^ self < other ifTrue: [ -1 ] ifFalse: [ other < self ifTrue: [ 1 ] ifFalse: [ 0 ] ]
]

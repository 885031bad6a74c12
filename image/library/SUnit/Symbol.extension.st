Extension { #name : 'Symbol' }

{ #category : '*SUnit' }
Symbol >> isTestSelector [
	^ self numArgs = 0 and: [ self beginsWith: 'test' ]
]

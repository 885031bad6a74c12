Extension { #name : 'ClassDescription' }

{ #category : '*System' }
ClassDescription >> deprecatedAliases: names [
	"Lets code and stored objects that have my former names find me."
	names do: [ :each | Smalltalk globals at: each asSymbol put: self ]
]

{ #category : '*System' }
ClassDescription >> deprecatedAliases [
	^ (Smalltalk globals keys select: [ :each | each ~~ self name and: [ (Smalltalk globals at: each) == self ] ]) sorted
]

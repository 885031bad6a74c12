Extension { #name : 'CompiledMethod' }

{ #category : '*SUnit' }
CompiledMethod >> isTestMethod [
	^ self methodClass isTestCase and: [ self methodClass isTestMethod: self ]
]

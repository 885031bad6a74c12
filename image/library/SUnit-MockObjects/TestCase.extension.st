Extension { #name : 'TestCase' }

{ #category : '*SUnit-MockObjects' }
TestCase >> verify: aMock [
	aMock verifyIn: self
]

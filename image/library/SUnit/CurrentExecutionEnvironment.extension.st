Extension { #name : 'CurrentExecutionEnvironment' }

{ #category : '*SUnit' }
CurrentExecutionEnvironment class >> runTestCase: aTestCase [
	self value runTestCase: aTestCase
]

{ #category : '*SUnit' }
CurrentExecutionEnvironment class >> runTestsBy: aBlock [
	^ self value runTestsBy: aBlock
]

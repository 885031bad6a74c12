Extension { #name : 'ExecutionEnvironment' }

{ #category : '*SUnit' }
ExecutionEnvironment >> runTestCase: aTestCase [
	self runTestsBy: [ CurrentExecutionEnvironment runTestCase: aTestCase ]
]

{ #category : '*SUnit' }
ExecutionEnvironment >> runTestsBy: aBlock [
	^ TestExecutionEnvironment new beActiveDuring: aBlock
]

{ #category : '*SUnit' }
ExecutionEnvironment >> maxTimeForTest: aDuration [
	"No test is being timed."
]

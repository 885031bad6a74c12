"
The superclass of test cases that look classes up in testingEnvironment, and not in the globals.
"
Class {
	#name : 'AbstractEnvironmentTestCase',
	#superclass : 'TestCase',
	#category : 'SUnit',
	#package : 'SUnit'
}

{ #category : 'testing' }
AbstractEnvironmentTestCase class >> isAbstract [
	^ self == AbstractEnvironmentTestCase
]

{ #category : 'accessing' }
AbstractEnvironmentTestCase >> environmentOfTest [
	^ testingEnvironment
]

{ #category : 'accessing' }
AbstractEnvironmentTestCase >> testingEnvironment: aDictionary [
	testingEnvironment := aDictionary
]

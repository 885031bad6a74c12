"
The superclass of test cases that are about one class. I add no tests.
"
Class {
	#name : 'ClassTestCase',
	#superclass : 'AbstractEnvironmentTestCase',
	#category : 'SUnit',
	#package : 'SUnit'
}

{ #category : 'testing' }
ClassTestCase class >> isAbstract [
	^ self == ClassTestCase
]

{ #category : 'accessing' }
ClassTestCase >> classToBeTested [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
ClassTestCase >> targetClass [
	^ self classToBeTested
]

{ #category : 'accessing' }
ClassTestCase >> selectorsToBeIgnored [
	^ #()
]

"
Something that watches tests as they run. Each subclass that is enabled has an instance in every TestExecutionEnvironment.
"
Class {
	#name : 'TestExecutionService',
	#superclass : 'Object',
	#instVars : [ 'executionEnvironment', 'isEnabled' ],
	#classInstVars : [ 'isEnabled' ],
	#category : 'SUnit',
	#package : 'SUnit'
}

{ #category : 'accessing' }
TestExecutionService class >> defaultServiceClasses [
	^ self allSubclasses reject: [ :each | each isAbstract ]
]

{ #category : 'accessing' }
TestExecutionService class >> enabledServiceClasses [
	^ self defaultServiceClasses select: [ :each | each isEnabled ]
]

{ #category : 'accessing' }
TestExecutionService class >> isEnabled: aBoolean [
	isEnabled := aBoolean
]

{ #category : 'testing' }
TestExecutionService class >> isAbstract [
	^ self == TestExecutionService
]

{ #category : 'testing' }
TestExecutionService class >> isEnabled [
	^ isEnabled ifNil: [ self isEnabledByDefault ]
]

{ #category : 'testing' }
TestExecutionService class >> isEnabledByDefault [
	^ true
]

{ #category : 'initialization' }
TestExecutionService >> initialize [
	isEnabled := self isEnabledByDefault
]

{ #category : 'accessing' }
TestExecutionService >> executionEnvironment [
	^ executionEnvironment
]

{ #category : 'accessing' }
TestExecutionService >> executionEnvironment: anEnvironment [
	executionEnvironment := anEnvironment
]

{ #category : 'accessing' }
TestExecutionService >> isEnabled: aBoolean [
	isEnabled := aBoolean
]

{ #category : 'accessing' }
TestExecutionService >> enable [
	self isEnabled: true
]

{ #category : 'accessing' }
TestExecutionService >> disable [
	self isEnabled: false
]

{ #category : 'testing' }
TestExecutionService >> isEnabled [
	^ isEnabled
]

{ #category : 'testing' }
TestExecutionService >> isEnabledByDefault [
	^ self class isEnabled
]

{ #category : 'events' }
TestExecutionService >> handleException: anException [
	"Sent for what the test does not handle itself, and for what ends one of its processes."
]

{ #category : 'events' }
TestExecutionService >> handleNewProcess: aProcess [
	"Sent before a process of the test starts."
]

{ #category : 'events' }
TestExecutionService >> handleCompletedTest [
	"Sent after the tearDown, unless the test was terminated. An error here fails it."
]

{ #category : 'events' }
TestExecutionService >> cleanUpAfterTest [
	"Sent however the test ended, even if I am disabled."
	isEnabled := self isEnabledByDefault
]

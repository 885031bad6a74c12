"
A list of test cases and of other suites.
"
Class {
	#name : 'TestSuite',
	#superclass : 'Object',
	#instVars : [ 'name', 'tests', 'resources', 'announcer', 'shuffleSeed' ],
	#category : 'SUnit',
	#package : 'SUnit'
}

{ #category : 'instance creation' }
TestSuite class >> named: aString [
	^ self new name: aString; yourself
]

{ #category : 'initialization' }
TestSuite >> initialize [
	tests := OrderedCollection new
]

{ #category : 'accessing' }
TestSuite >> name [
	^ name
]

{ #category : 'accessing' }
TestSuite >> name: aString [
	name := aString
]

{ #category : 'accessing' }
TestSuite >> tests [
	^ tests
]

{ #category : 'accessing' }
TestSuite >> addTest: aTest [
	tests add: aTest
]

{ #category : 'accessing' }
TestSuite >> addTests: someTests [
	tests addAll: someTests
]

{ #category : 'accessing' }
TestSuite >> resources [
	^ resources ifNil: [ self defaultResources ]
]

{ #category : 'accessing' }
TestSuite >> resources: classes [
	resources := classes
]

{ #category : 'accessing' }
TestSuite >> defaultResources [
	^ (tests asArray flatCollect: [ :each | each resources ]) asSet asArray
]

{ #category : 'accessing' }
TestSuite >> , aSuite [
	^ self class new addTests: tests; addTests: aSuite tests; yourself
]

{ #category : 'accessing' }
TestSuite >> resultClass [
	^ TestResult
]

{ #category : 'accessing' }
TestSuite >> resourceClass [
	^ TestResource
]

{ #category : 'accessing' }
TestSuite >> shuffleSeed [
	^ shuffleSeed
]

{ #category : 'accessing' }
TestSuite >> shuffleSeed: anInteger [
	"Makes me run my tests in an order that the seed decides."
	shuffleSeed := anInteger
]

{ #category : 'accessing' }
TestSuite >> shuffledTests [
	^ tests copy shuffleBy: (shuffleSeed ifNil: [ Random new ] ifNotNil: [ Random seed: shuffleSeed ])
]

{ #category : 'enumerating' }
TestSuite >> allTestsDo: aBlock [
	"Every test case, however deep."
	tests do: [ :each | each allTestsDo: aBlock ]
]

{ #category : 'running' }
TestSuite >> run [
	| result |
	result := self resultClass new.
	self setUp.
	[ self run: result ] ensure: [ self tearDown ].
	^ result
]

{ #category : 'running' }
TestSuite >> run: aResult [
	self runWith: [ :each | each run: aResult ]
]

{ #category : 'running' }
TestSuite >> debug [
	[ self allTestsDo: [ :each | each runCase ] ] ensure: [ TestResource resetResources: self resources ]
]

{ #category : 'running' }
TestSuite >> runWith: aBlock [
	(shuffleSeed ifNil: [ tests ] ifNotNil: [ self shuffledTests ]) do: [ :each |
		self announceTest: each.
		aBlock value: each ]
]

{ #category : 'running' }
TestSuite >> setUp [
	"Runs before my tests. Each of them sets up the resources that it needs."
]

{ #category : 'running' }
TestSuite >> tearDown [
	self resourceClass resetResources: self resources
]

{ #category : 'announcing' }
TestSuite >> testSuiteAnnouncer [
	^ announcer ifNil: [ announcer := Announcer new ]
]

{ #category : 'announcing' }
TestSuite >> when: aClass do: aBlock for: subscriber [
	^ self testSuiteAnnouncer when: aClass do: aBlock for: subscriber
]

{ #category : 'announcing' }
TestSuite >> unsubscribe: subscriber [
	self testSuiteAnnouncer unsubscribe: subscriber
]

{ #category : 'announcing' }
TestSuite >> announceTest: aTest [
	announcer ifNotNil: [ announcer announce: (TestAnnouncement new test: aTest; yourself) ]
]

"
One test: a method of a subclass, run between #setUp and #tearDown in an instance of its own.

A test method takes no arguments, and either has a selector that starts with `test` or the pragma <test>. With the pragma <expectedFailure> it passes only by failing.
"
Class {
	#name : 'TestCase',
	#superclass : 'TestAsserter',
	#instVars : [
		'testSelector',
		'ownTimeLimit',
		'testingEnvironment'
	],
	#classVars : [
		'DefaultTimeLimit'
	],
	#classInstVars : [ 'announcer' ],
	#category : 'SUnit',
	#package : 'SUnit'
}

{ #category : 'instance creation' }
TestCase class >> selector: aSymbol [
	^ self new setTestSelector: aSymbol
]

{ #category : 'running' }
TestCase class >> run: aSymbol [
	^ (self selector: aSymbol) run
]

{ #category : 'running' }
TestCase class >> debug: aSymbol [
	^ (self selector: aSymbol) debug
]

{ #category : 'suites' }
TestCase class >> suite [
	^ self buildSuite
]

{ #category : 'suites' }
TestCase class >> buildSuite [
	"My tests or, if I am abstract, those of all my subclasses."
	| suite |
	self isAbstract ifFalse: [ ^ self buildSuiteFromSelectors ].
	suite := self classForTestSuite named: self name asString.
	self allSubclassesDo: [ :each | each isAbstract ifFalse: [ suite addTest: each buildSuiteFromSelectors ] ].
	^ suite
]

{ #category : 'suites' }
TestCase class >> buildSuiteFromSelectors [
	^ self buildSuiteFromMethods: self allTestSelectors
]

{ #category : 'suites' }
TestCase class >> buildSuiteFromMethods: selectors [
	^ self addToSuite: (self classForTestSuite named: self name asString) fromMethods: selectors
]

{ #category : 'suites' }
TestCase class >> addToSuite: aSuite fromMethods: selectors [
	selectors do: [ :each | aSuite addTest: (self selector: each) ].
	^ aSuite
]

{ #category : 'accessing' }
TestCase class >> testSelectors [
	"Those that I define or take from traits, sorted."
	^ (self selectors asArray select: [ :each | self isTestMethod: (self compiledMethodAt: each) ]) sorted
]

{ #category : 'accessing' }
TestCase class >> allTestSelectors [
	| found |
	found := self testSelectors asSet.
	self shouldInheritSelectors ifTrue: [
		self allSuperclassesDo: [ :each |
			(each ~~ TestCase and: [ each includesBehavior: self lookupHierarchyRoot ]) ifTrue: [
				found addAll: each testSelectors ] ] ].
	^ found asArray sorted
]

{ #category : 'accessing' }
TestCase class >> lookupHierarchyRoot [
	^ TestCase
]

{ #category : 'accessing' }
TestCase class >> resources [
	"The TestResource classes that my tests need."
	^ #()
]

{ #category : 'accessing' }
TestCase class >> defaultTimeLimit [
	^ DefaultTimeLimit ifNil: [ 60 seconds ]
]

{ #category : 'accessing' }
TestCase class >> defaultTimeLimit: aDuration [
	DefaultTimeLimit := aDuration
]

{ #category : 'accessing' }
TestCase class >> defaultTimeLimitSecs [
	^ self defaultTimeLimit asSeconds
]

{ #category : 'accessing' }
TestCase class >> defaultTimeLimitSecs: aNumber [
	self defaultTimeLimit: aNumber seconds
]

{ #category : 'testing' }
TestCase class >> isAbstract [
	^ self == TestCase
]

{ #category : 'testing' }
TestCase class >> isTestCase [
	^ true
]

{ #category : 'testing' }
TestCase class >> shouldInheritSelectors [
	^ self superclass isAbstract or: [ self testSelectors isEmpty ]
]

{ #category : 'testing' }
TestCase class >> isTestMethod: aMethod [
	^ aMethod selector numArgs = 0 and: [ (aMethod selector beginsWith: 'test') or: [ aMethod hasPragmaNamed: #test ] ]
]

{ #category : 'testing' }
TestCase class >> hasTestSelectors [
	^ self testSelectors notEmpty
]

{ #category : 'building suites' }
TestCase class >> addToSuiteFromSelectors: aSuite [
	^ self addToSuite: aSuite fromMethods: self allTestSelectors
]

{ #category : 'building suites' }
TestCase class >> buildSuiteFromLocalSelectors [
	^ self buildSuiteFromMethods: self testSelectors
]

{ #category : 'building suites' }
TestCase class >> buildSuiteFromAllSelectors [
	^ self buildSuiteFromMethods: self allTestSelectors
]

{ #category : 'announcing' }
TestCase class >> announcer [
	"Tells of the start and end of each of my tests that a TestSuite runs."
	^ announcer ifNil: [ announcer := Announcer new ]
]

{ #category : 'announcing' }
TestCase class >> resetAnnouncer [
	announcer := nil
]

{ #category : 'announcing' }
TestCase class >> shouldAnnounce [
	^ announcer notNil
]

{ #category : 'accessing' }
TestCase >> selector [
	^ testSelector
]

{ #category : 'accessing' }
TestCase >> setTestSelector: aSymbol [
	testSelector := aSymbol
]

{ #category : 'accessing' }
TestCase >> testMethod [
	^ self class lookupSelector: testSelector
]

{ #category : 'accessing' }
TestCase >> resources [
	^ self class resources
]

{ #category : 'accessing' }
TestCase >> expectedFailures [
	"The selectors of tests that are known to fail, besides those with the pragma."
	^ #()
]

{ #category : 'accessing' }
TestCase >> defaultTimeLimit [
	^ self class defaultTimeLimit
]

{ #category : 'accessing' }
TestCase >> currentTimeLimit [
	^ ownTimeLimit ifNil: [ self defaultTimeLimit ]
]

{ #category : 'accessing' }
TestCase >> timeLimit: aDuration [
	"Changes the limit of this test, counted from its start."
	ownTimeLimit := aDuration
]

{ #category : 'accessing' }
TestCase >> executionEnvironment [
	^ CurrentExecutionEnvironment value
]

{ #category : 'accessing' }
TestCase >> executionProcessMonitor [
	^ self executionEnvironment processMonitor
]

{ #category : 'testing' }
TestCase >> isExpectedFailure [
	^ (self expectedFailures includes: testSelector) or: [
		self testMethod ifNil: [ false ] ifNotNil: [ :method | method hasPragmaNamed: #expectedFailure ] ]
]

{ #category : 'testing' }
TestCase >> shouldPass [
	^ self isExpectedFailure not
]

{ #category : 'testing' }
TestCase >> onPharoCITestingEnvironment [
	^ Smalltalk os environment includesKey: 'PHARO_CI_TESTING_ENVIRONMENT'
]

{ #category : 'running' }
TestCase >> setUp [
	"Runs before each test."
]

{ #category : 'running' }
TestCase >> tearDown [
	"Runs after each test, however that or #setUp ended."
]

{ #category : 'running' }
TestCase >> performTest [
	self perform: testSelector
]

{ #category : 'running' }
TestCase >> runCase [
	"Failures and errors are left to the sender."
	self resources do: [ :each | each availableFor: self ].
	[ self setUp. self performTest ] ensure: [ self tearDown ]
]

{ #category : 'running' }
TestCase >> runCaseManaged [
	CurrentExecutionEnvironment runTestCase: self
]

{ #category : 'running' }
TestCase >> run [
	^ (self classForTestSuite new addTest: self; yourself) run
]

{ #category : 'running' }
TestCase >> run: aResult [
	self announce: TestCaseStarted withResult: aResult.
	aResult runCase: self.
	self announce: TestCaseEnded withResult: aResult
]

{ #category : 'running' }
TestCase >> debug [
	[ self runCase ] ensure: [ self classForTestResource resetResources: self resources ]
]

{ #category : 'running' }
TestCase >> allTestsDo: aBlock [
	aBlock value: self
]

{ #category : 'running' }
TestCase >> cleanUpInstanceVariables [
	| kept |
	kept := self instanceVariablesToKeep collect: [ :each | each asSymbol ].
	self class allInstVarNames withIndexDo: [ :each :index |
		(index <= TestCase instSize or: [ kept includes: each asSymbol ]) ifFalse: [ self instVarAt: index put: nil ] ]
]

{ #category : 'running' }
TestCase >> instanceVariablesToKeep [
	^ #( #testSelector )
]

{ #category : 'printing' }
TestCase >> nameForReport [
	^ testSelector asString
]

{ #category : 'printing' }
TestCase >> printOn: aStream [
	aStream nextPutAll: self class name; nextPutAll: '>>#'; nextPutAll: self nameForReport
]

{ #category : 'initialization' }
TestCase >> initialize [
	"Pharo's tests look globals up through testingEnvironment."
	super initialize.
	testingEnvironment := Smalltalk globals
]

{ #category : 'announcing' }
TestCase >> announcer [
	^ self class announcer
]

{ #category : 'announcing' }
TestCase >> shouldAnnounce [
	^ self class shouldAnnounce
]

{ #category : 'announcing' }
TestCase >> announce: anAnnouncement [
	self shouldAnnounce ifTrue: [ self announcer announce: anAnnouncement ]
]

{ #category : 'announcing' }
TestCase >> announce: aClass withResult: aResult [
	self shouldAnnounce ifTrue: [ self announce: (aClass new testCase: self; testSelector: testSelector; testResult: aResult; yourself) ]
]

"
The environment of a running test and of the processes that it forks. I tell my TestExecutionServices what happens in them.
"
Class {
	#name : 'TestExecutionEnvironment',
	#superclass : 'ExecutionEnvironment',
	#instVars : [ 'testCase', 'services', 'mainTestProcess', 'isRunning' ],
	#category : 'SUnit',
	#package : 'SUnit'
}

{ #category : 'initialization' }
TestExecutionEnvironment >> initialize [
	services := OrderedCollection new.
	isRunning := false
]

{ #category : 'activating' }
TestExecutionEnvironment >> activated [
	mainTestProcess := Process active.
	self registerDefaultServices
]

{ #category : 'running' }
TestExecutionEnvironment >> runTestsBy: aBlock [
	"A test that runs tests keeps its own processes and failures apart from theirs."
	^ isRunning ifTrue: [ super runTestsBy: aBlock ] ifFalse: [ self beActiveDuring: aBlock ]
]

{ #category : 'running' }
TestExecutionEnvironment >> runTestCase: aTestCase [
	isRunning ifTrue: [ ^ super runTestCase: aTestCase ].
	testCase := aTestCase.
	isRunning := true.
	[
		[ [ aTestCase runCase ] on: self do: [ ] ]
			ensure: [ Process active isTerminating ifFalse: [ self handleCompletedTest ] ] ]
		ensure: [ self cleanUpAfterTest ]
]

{ #category : 'running' }
TestExecutionEnvironment >> handles: anException [
	"As an exception selector I see all that the test does not handle itself, and take none of it."
	self handleException: anException.
	^ false
]

{ #category : 'events' }
TestExecutionEnvironment >> handleException: anException [
	self enabledServicesDo: [ :each | each handleException: anException ]
]

{ #category : 'events' }
TestExecutionEnvironment >> handleNewProcess: aProcess [
	self enabledServicesDo: [ :each | each handleNewProcess: aProcess ]
]

{ #category : 'events' }
TestExecutionEnvironment >> handleCompletedTest [
	self enabledServicesDo: [ :each | each handleCompletedTest ]
]

{ #category : 'events' }
TestExecutionEnvironment >> cleanUpAfterTest [
	[ services do: [ :each | each cleanUpAfterTest ] ] ensure: [ isRunning := false ]
]

{ #category : 'processes' }
TestExecutionEnvironment >> prepareForNewProcess: aProcess [
	self handleNewProcess: aProcess
]

{ #category : 'processes' }
TestExecutionEnvironment >> takesUnhandled: anException [
	(isRunning and: [ self isMainTestProcessActive not ]) ifFalse: [ ^ false ].
	self handleException: anException.
	^ (self findService: ProcessMonitorTestService ifAbsent: [ ^ false ]) reportsBackgroundFailures
]

{ #category : 'processes' }
TestExecutionEnvironment >> mainTestProcess [
	^ mainTestProcess
]

{ #category : 'processes' }
TestExecutionEnvironment >> forkedProcesses [
	^ self processMonitor forkedProcesses
]

{ #category : 'processes' }
TestExecutionEnvironment >> failures [
	^ self processMonitor testFailures
]

{ #category : 'processes' }
TestExecutionEnvironment >> backgroundFailures [
	^ self processMonitor testBackgroundFailures
]

{ #category : 'accessing' }
TestExecutionEnvironment >> testCase [
	^ testCase
]

{ #category : 'accessing' }
TestExecutionEnvironment >> testCase: aTestCase [
	testCase := aTestCase
]

{ #category : 'accessing' }
TestExecutionEnvironment >> maxTimeForTest [
	^ testCase currentTimeLimit
]

{ #category : 'accessing' }
TestExecutionEnvironment >> maxTimeForTest: aDuration [
	testCase timeLimit: aDuration
]

{ #category : 'services' }
TestExecutionEnvironment >> services [
	^ services
]

{ #category : 'services' }
TestExecutionEnvironment >> services: aCollection [
	services := aCollection
]

{ #category : 'services' }
TestExecutionEnvironment >> processMonitor [
	^ self findService: ProcessMonitorTestService
]

{ #category : 'services' }
TestExecutionEnvironment >> findService: aClass [
	^ self findService: aClass ifAbsent: [ NotFound signalFor: aClass in: services ]
]

{ #category : 'services' }
TestExecutionEnvironment >> findService: aClass ifAbsent: aBlock [
	^ services detect: [ :each | each isKindOf: aClass ] ifNone: aBlock
]

{ #category : 'services' }
TestExecutionEnvironment >> registerService: aService [
	aService executionEnvironment: self.
	services := services copyWith: aService.
	^ aService
]

{ #category : 'services' }
TestExecutionEnvironment >> registerDefaultServices [
	TestExecutionService enabledServiceClasses do: [ :each | self findService: each ifAbsent: [ self registerService: each new ] ]
]

{ #category : 'services' }
TestExecutionEnvironment >> removeAllServices [
	services := OrderedCollection new
]

{ #category : 'services' }
TestExecutionEnvironment >> enableService: aClass [
	^ self enableService: aClass using: [ :service |  ]
]

{ #category : 'services' }
TestExecutionEnvironment >> enableService: aClass using: aBlock [
	| service |
	service := self findService: aClass ifAbsent: [ self registerService: aClass new ].
	service enable.
	aBlock value: service.
	^ service
]

{ #category : 'services' }
TestExecutionEnvironment >> disableService: aClass [
	(self findService: aClass ifAbsent: [ ^ self ]) disable
]

{ #category : 'services' }
TestExecutionEnvironment >> enabledServicesDo: aBlock [
	services do: [ :each | each isEnabled ifTrue: [ aBlock value: each ] ]
]

{ #category : 'testing' }
TestExecutionEnvironment >> isTest [
	^ true
]

{ #category : 'testing' }
TestExecutionEnvironment >> isMainTestProcess: aProcess [
	^ aProcess == mainTestProcess
]

{ #category : 'testing' }
TestExecutionEnvironment >> isMainTestProcessActive [
	^ self isMainTestProcess: Process active
]

{ #category : 'testing' }
TestExecutionEnvironment >> isMainTestProcessFailed [
	^ self processMonitor isMainTestProcessFailed
]

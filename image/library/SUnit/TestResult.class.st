"
Runs tests, and keeps a TestOutcome for each.
"
Class {
	#name : 'TestResult',
	#superclass : 'Object',
	#instVars : [
		'outcomes'
	],
	#category : 'SUnit',
	#package : 'SUnit'
}

{ #category : 'exceptions' }
TestResult class >> failure [
	^ TestFailure
]

{ #category : 'exceptions' }
TestResult class >> resumableFailure [
	^ ResumableTestFailure
]

{ #category : 'exceptions' }
TestResult class >> error [
	^ Error
]

{ #category : 'exceptions' }
TestResult class >> exError [
	^ Error
]

{ #category : 'exceptions' }
TestResult class >> skip [
	^ TestSkipped
]

{ #category : 'exceptions' }
TestResult class >> warning [
	^ Warning
]

{ #category : 'exceptions' }
TestResult class >> signalFailureWith: aString [
	^ self failure signal: aString
]

{ #category : 'exceptions' }
TestResult class >> signalErrorWith: aString [
	^ self error signal: aString
]

{ #category : 'initialization' }
TestResult >> initialize [
	outcomes := OrderedCollection new
]

{ #category : 'running' }
TestResult >> runCase: aTestCase [
	self addOutcome: ((TestOutcome for: aTestCase) run; yourself)
]

{ #category : 'running' }
TestResult >> addOutcome: anOutcome [
	outcomes add: anOutcome
]

{ #category : 'accessing' }
TestResult >> outcomes [
	^ outcomes
]

{ #category : 'accessing' }
TestResult >> tests [
	^ outcomes collect: [ :each | each test ]
]

{ #category : 'accessing' }
TestResult >> passed [
	^ self testsThatEnded: #(#passed)
]

{ #category : 'accessing' }
TestResult >> failures [
	^ self testsThatEnded: #(#failure)
]

{ #category : 'accessing' }
TestResult >> errors [
	^ self testsThatEnded: #(#error)
]

{ #category : 'accessing' }
TestResult >> skipped [
	^ self testsThatEnded: #(#skipped)
]

{ #category : 'accessing' }
TestResult >> expectedDefects [
	^ self testsThatEnded: #(#expectedFailure)
]

{ #category : 'accessing' }
TestResult >> unexpectedPasses [
	^ self testsThatEnded: #(#unexpectedPass)
]

{ #category : 'accessing' }
TestResult >> defects [
	^ outcomes select: [ :each | each isDefect ] thenCollect: [ :each | each test ]
]

{ #category : 'accessing' }
TestResult >> expectedPasses [
	^ self passed
]

{ #category : 'accessing' }
TestResult >> unexpectedFailures [
	^ self failures
]

{ #category : 'accessing' }
TestResult >> unexpectedErrors [
	^ self errors
]

{ #category : 'accessing' }
TestResult >> classesTested [
	^ self tests collect: [ :each | each class ] as: Set
]

{ #category : 'accessing' }
TestResult >> selectResultsForTestCase: aClass [
	| result |
	result := self class new.
	outcomes do: [ :each | each test class == aClass ifTrue: [ result addOutcome: each ] ].
	^ result
]

{ #category : 'counting' }
TestResult >> runCount [
	^ outcomes size - self skippedCount
]

{ #category : 'counting' }
TestResult >> passedCount [
	^ self passed size
]

{ #category : 'counting' }
TestResult >> expectedPassCount [
	^ self passedCount
]

{ #category : 'counting' }
TestResult >> failureCount [
	^ self failures size
]

{ #category : 'counting' }
TestResult >> unexpectedFailureCount [
	^ self failureCount
]

{ #category : 'counting' }
TestResult >> errorCount [
	^ self errors size
]

{ #category : 'counting' }
TestResult >> unexpectedErrorCount [
	^ self errorCount
]

{ #category : 'counting' }
TestResult >> skippedCount [
	^ self skipped size
]

{ #category : 'counting' }
TestResult >> expectedDefectCount [
	^ self expectedDefects size
]

{ #category : 'counting' }
TestResult >> unexpectedPassCount [
	^ self unexpectedPasses size
]

{ #category : 'testing' }
TestResult >> hasPassed [
	^ self defects isEmpty
]

{ #category : 'testing' }
TestResult >> hasFailures [
	^ self failures notEmpty
]

{ #category : 'testing' }
TestResult >> hasErrors [
	^ self errors notEmpty
]

{ #category : 'testing' }
TestResult >> isPassedFor: aClass selector: aSymbol [
	^ self passed anySatisfy: [ :each | each class == aClass and: [ each selector == aSymbol ] ]
]

{ #category : 'testing' }
TestResult >> isFailureFor: aClass selector: aSymbol [
	^ self failures anySatisfy: [ :each | each class == aClass and: [ each selector == aSymbol ] ]
]

{ #category : 'testing' }
TestResult >> isErrorFor: aClass selector: aSymbol [
	^ self errors anySatisfy: [ :each | each class == aClass and: [ each selector == aSymbol ] ]
]

{ #category : 'testing' }
TestResult >> isPassed: aTestCase [
	^ self passed includes: aTestCase
]

{ #category : 'testing' }
TestResult >> isFailure: aTestCase [
	^ self failures includes: aTestCase
]

{ #category : 'testing' }
TestResult >> isError: aTestCase [
	^ self errors includes: aTestCase
]

{ #category : 'printing' }
TestResult >> printOn: aStream [
	aStream print: self runCount; nextPutAll: ' ran, '; print: self passedCount; nextPutAll: ' passed, '.
	aStream print: self skippedCount; nextPutAll: ' skipped, '.
	{ self expectedDefectCount -> ' expected failure'. self failureCount -> ' failure'. self errorCount -> ' error' }
		do: [ :each | aStream print: each key; nextPutAll: each value; nextPutAll: (each key = 1 ifTrue: [ ', ' ] ifFalse: [ 's, ' ]) ].
	aStream print: self unexpectedPassCount; nextPutAll: ' passed unexpected'
]

{ #category : 'adding' }
TestResult >> addPass: aTestCase [
	self add: aTestCase as: #passed
]

{ #category : 'adding' }
TestResult >> addFailure: aTestCase [
	self add: aTestCase as: #failure
]

{ #category : 'adding' }
TestResult >> addError: aTestCase [
	self add: aTestCase as: #error
]

{ #category : 'adding' }
TestResult >> addSkip: aTestCase [
	self add: aTestCase as: #skipped
]

{ #category : 'adding' }
TestResult >> mergeWith: aResult [
	outcomes addAll: aResult outcomes
]

{ #category : 'private' }
TestResult >> testsThatEnded: kinds [
	^ outcomes select: [ :each | kinds includes: each kind ] thenCollect: [ :each | each test ]
]

{ #category : 'private' }
TestResult >> add: aTestCase as: kind [
	self addOutcome: ((TestOutcome for: aTestCase) decide: kind message: ''; yourself)
]

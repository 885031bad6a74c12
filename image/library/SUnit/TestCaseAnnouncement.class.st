"
Something about one test. The result is that of the whole run so far.
"
Class {
	#name : 'TestCaseAnnouncement',
	#superclass : 'Announcement',
	#instVars : [ 'testCase', 'testSelector', 'testResult' ],
	#category : 'SUnit',
	#package : 'SUnit'
}

{ #category : 'accessing' }
TestCaseAnnouncement >> testCase [
	^ testCase
]

{ #category : 'accessing' }
TestCaseAnnouncement >> testCase: aTestCase [
	testCase := aTestCase
]

{ #category : 'accessing' }
TestCaseAnnouncement >> testSelector [
	^ testSelector
]

{ #category : 'accessing' }
TestCaseAnnouncement >> testSelector: aSymbol [
	testSelector := aSymbol
]

{ #category : 'accessing' }
TestCaseAnnouncement >> testResult [
	^ testResult
]

{ #category : 'accessing' }
TestCaseAnnouncement >> testResult: aResult [
	testResult := aResult
]

{ #category : 'testing' }
TestCaseAnnouncement >> hasPassed [
	^ testResult hasPassed
]

{ #category : 'testing' }
TestCaseAnnouncement >> hasFailures [
	^ testResult hasFailures
]

{ #category : 'testing' }
TestCaseAnnouncement >> hasErrors [
	^ testResult hasErrors
]

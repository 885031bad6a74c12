"
A TestSuite is about to run one of its members, which is a test case or another suite.
"
Class {
	#name : 'TestAnnouncement',
	#superclass : 'Announcement',
	#instVars : [ 'test' ],
	#category : 'SUnit',
	#package : 'SUnit'
}

{ #category : 'accessing' }
TestAnnouncement >> test [
	^ test
]

{ #category : 'accessing' }
TestAnnouncement >> test: aTest [
	test := aTest
]

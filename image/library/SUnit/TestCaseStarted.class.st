"
A test is about to run.
"
Class {
	#name : 'TestCaseStarted',
	#superclass : 'TestCaseAnnouncement',
	#category : 'SUnit',
	#package : 'SUnit'
}

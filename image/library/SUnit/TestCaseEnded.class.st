"
A test has run.
"
Class {
	#name : 'TestCaseEnded',
	#superclass : 'TestCaseAnnouncement',
	#category : 'SUnit',
	#package : 'SUnit'
}

"
A test case whose one test is a block, for the tests of SUnit to run.
"
Class {
	#name : 'ScriptedCase',
	#superclass : 'TestCase',
	#instVars : [ 'body' ],
	#category : 'SUnit-Tests',
	#package : 'SUnit-Tests'
}

{ #category : 'running' }
ScriptedCase class >> outcomeOf: aBlock [
	^ ((self selector: #runBody) body: aBlock) run outcomes first
]

{ #category : 'testing' }
ScriptedCase class >> isAbstract [
	^ true
]

{ #category : 'accessing' }
ScriptedCase >> body: aBlock [
	body := aBlock
]

{ #category : 'running' }
ScriptedCase >> runBody [
	body cull: self
]

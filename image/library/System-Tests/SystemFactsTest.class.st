"
Tests of what the running system says about itself.
"
Class {
	#name : 'SystemFactsTest',
	#superclass : 'TestCase',
	#category : 'System-Tests',
	#package : 'System-Tests'
}

{ #category : 'tests' }
SystemFactsTest >> testSystemAttributes [
	self assert: (Smalltalk vm getSystemAttribute: 0) asFileReference isFile.
	self assert: (Smalltalk vm getSystemAttribute: 1003) equals: OSPlatform current subtype.
	self assert: (Smalltalk getSystemAttribute: Smalltalk arguments size + 2) isNil.
	self assert: (Smalltalk getSystemAttribute: -1) isNil
]

{ #category : 'tests' }
SystemFactsTest >> testTheVersionInItsForms [
	self assert: SystemVersion current dottedMajorMinorPatch equals: '12.0.0'.
	self assert: (SystemVersion current majorMinor: '') equals: '120'.
	self assert: SystemVersion current imageVersionString equals: 'Weft, as Pharo 12.0.0'
]

{ #category : 'tests' }
SystemFactsTest >> testPackagesAnswerToTheirFormerNames [
	self assert: (RPackageOrganizer default packageNamed: 'System') class identicalTo: RPackage.
	self deny: (Smalltalk classNames includes: #RPackage)
]

{ #category : 'tests' }
SystemFactsTest >> testLoggingLendsTheStandardStreams [
	self assert: (Smalltalk logStdOutDuring: [ :stream | stream ]) identicalTo: Stdio stdout.
	self assert: (Smalltalk logStdErrorDuring: [ :stream | stream ]) identicalTo: Stdio stderr
]

{ #category : 'tests' }
SystemFactsTest >> testAnAuthorIsNamedForAWhile [
	| author |
	author := Author new.
	self assert: (author ifUnknownAuthorUse: 'one' during: [ author fullName ]) equals: 'one'.
	self assert: author fullName equals: 'Anonymous'.
	self assert: (Author useAuthor: 'two' during: [ Author uniqueInstance ifUnknownAuthorUse: 'one' during: [ Author fullName ] ]) equals: 'two'
]

"
Tests of Smalltalk and its globals.
"
Class {
	#name : 'GlobalsTest',
	#superclass : 'TestCase',
	#category : 'System-Tests',
	#package : 'System-Tests'
}

{ #category : 'running' }
GlobalsTest >> tearDown [
	Smalltalk removeKey: #ScratchGlobal ifAbsent: [ nil ].
	super tearDown
]

{ #category : 'tests' }
GlobalsTest >> testGlobalIsAnErrorOnlyUntilDefined [
	| reader |
	reader := Smalltalk compiler evaluate: '[ ScratchGlobal ]'.
	self should: reader raise: UndefinedVariable.
	self deny: (Smalltalk includesKey: #ScratchGlobal).
	Smalltalk at: #ScratchGlobal put: nil.
	self assert: reader value equals: nil.
	Smalltalk at: #ScratchGlobal put: 3.
	self assert: reader value equals: 3.
	Smalltalk removeKey: #ScratchGlobal.
	self should: reader raise: UndefinedVariable
]

{ #category : 'tests' }
GlobalsTest >> testMissingGlobal [
	self should: [ Smalltalk at: #ScratchGlobal ] raise: KeyNotFound.
	self assert: (Smalltalk at: #ScratchGlobal ifAbsentPut: [ 4 ]) equals: 4
]

{ #category : 'tests' }
GlobalsTest >> testFindingClasses [
	self assert: (Smalltalk classNamed: 'Object class') equals: Object class.
	self assert: (Smalltalk classNamed: 'Smalltalk') equals: nil.
	self assert: (Smalltalk allClasses includes: self class)
]

{ #category : 'tests' }
GlobalsTest >> testClassInstallerAndPackages [
	| class |
	class := Smalltalk classInstaller make: [ :builder |
		builder name: #ScratchGlobal; slots: #( a ); package: 'Scratch-Made' ].
	class compile: 'a ^ Point' classified: 'accessing'.
	self assert: class superclass equals: Object.
	self assert: 'Scratch-Made' asPackage methods equals: (class methodsInProtocol: #accessing).
	self assert: class referencedClasses asArray equals: { Point }.
	self packageOrganizer removePackage: 'Scratch-Made'.
	self should: [ 'Scratch-Made' asPackage ] raise: KeyNotFound
]

{ #category : 'tests' }
GlobalsTest >> testEveryClassCanBeInASet [
	self assert: Smalltalk allClasses asSet asArray equals: Smalltalk allClasses
]

{ #category : 'tests' }
GlobalsTest >> testAFormerNameOfAClass [
	[
	SampleAnnouncement deprecatedAliases: #( FormerSample ).
	self assert: (Smalltalk at: #FormerSample) identicalTo: SampleAnnouncement.
	self assert: SampleAnnouncement deprecatedAliases equals: #( FormerSample ).
	self assert: (Smalltalk allClasses occurrencesOf: SampleAnnouncement) equals: 1 ] ensure: [ Smalltalk removeKey: #FormerSample ]
]

{ #category : 'tests' }
GlobalsTest >> testGlobalsAreACollectionOfTheirValues [
	| globals |
	globals := Smalltalk globals.
	self assert: (globals asArray identityIncludes: Bag).
	self assert: (globals includes: Bag).
	self deny: (globals anySatisfy: [ :each | each == self ]).
	self assert: (globals detect: [ :each | each == Bag ] ifNone: [ nil ]) equals: Bag.
	self assert: (globals select: [ :each | each == Bag ]) keys asArray equals: #( Bag )
]

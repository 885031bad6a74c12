"
Packages, their tags, and protocols.
"
Class {
	#name : 'PackagingTest',
	#superclass : 'ScratchClassTestCase',
	#category : 'Kernel-Classes-Tests',
	#package : 'Kernel-Classes-Tests'
}

{ #category : 'tests' }
PackagingTest >> testATonelHeaderGivesATag [
	self assert: SampleGauge packageTagName equals: #Samples.
	self assert: SampleGauge category equals: #'Kernel-Classes-Tests-Samples'.
	self assert: SampleGauge package name equals: #'Kernel-Classes-Tests'
]

{ #category : 'tests' }
PackagingTest >> testTagsDivideAPackage [
	| tagged plain package |
	tagged := (Object << #ScratchA) tag: 'Model'; package: #Scratch; install.
	plain := self define: #ScratchB under: Object slots: #().
	tagged addInstVarNamed: #a.
	package := tagged package.
	self assert: package tagNames equals: #( Model Uncategorized ).
	self assert: package rootTag classes equals: { plain }.
	(package tagNamed: #Model) renameTo: #Core; addClass: plain.
	self assert: (package classesTaggedWith: #Core) asSet equals: { tagged. plain } asSet.
	self should: [ package tagNamed: #Model ] raise: KeyNotFound
]

{ #category : 'tests' }
PackagingTest >> testProtocolsGroupMethods [
	| class |
	class := self define: #ScratchA under: Object slots: #().
	class compile: 'a' classified: 'first'; compile: 'b' classified: 'first'; compile: 'c' classified: '*Other'.
	class renameProtocol: (class protocolOfSelector: #a) as: #second.
	self assert: (class protocolNamed: #second) methodSelectors equals: #( a b ).
	self assert: (class extensionProtocols collect: [ :each | each name ]) equals: #( #'*Other' ).
	class removeProtocol: #second.
	self assert: class selectors equals: #( c )
]

{ #category : 'tests' }
PackagingTest >> testADuplicateHasTheSameParts [
	| twin |
	twin := SampleGauge duplicateClassWithNewName: #ScratchA.
	twin package: #Scratch.
	self assert: (twin new level: 2; level) equals: 4.
	self assert: (SampleGauge slotNamed: #level) owningClass identicalTo: SampleGauge.
	self assert: twin made equals: 0
]

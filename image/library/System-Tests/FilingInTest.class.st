"
Tests of loading file-outs into the running system.
"
Class {
	#name : 'FilingInTest',
	#superclass : 'TestCase',
	#category : 'System-Tests',
	#package : 'System-Tests'
}

{ #category : 'running' }
FilingInTest >> tearDown [
	(Smalltalk classNamed: #FiledInSample) ifNotNil: [ :class | class removeFromSystem ].
	super tearDown
]

{ #category : 'tests' }
FilingInTest >> testAClassWithItsCommentAndMethods [
	| class |
	class := CodeImporter evaluateString: '''A heading''!
Object subclass: #FiledInSample instanceVariableNames: ''a'' classVariableNames: '''' package: ''FiledIn''!
!FiledInSample commentStamp: '''' prior: 0!
Loud!!!
]style[(5)f1!

!FiledInSample methodsFor: ''two words'' stamp: ''x''!
one ^ ''1!!''!
two ^ 2! !
!FiledInSample class methodsFor: ''making''!
three ^ 3! !
"Only a comment"!
FiledInSample!
'.
	self assert: class comment equals: 'Loud!'.
	self assert: { class new perform: #one. class new perform: #two. class perform: #three } equals: #( '1!' 2 3 ).
	self assert: (class >> #two) protocolName equals: #'two words'
]

{ #category : 'tests' }
FilingInTest >> testAFileWithAFluidDefinition [
	| file |
	file := FileSystem memory / 'sample.st'.
	file writeStreamDo: [ :out | out nextPutAll: 'Object << #FiledInSample slots: { #a }; package: ''FiledIn''! FiledInSample instVarNames' ].
	self assert: file fileIn asArray equals: #( a )
]

{ #category : 'tests' }
FilingInTest >> testWhatCannotBeLoadedIsAnError [
	self should: [ CodeImporter evaluateString: '!FiledInSample methodsFor: ''x''! one ^ 1! !' ] raise: Error.
	self should: [ CodeImporter evaluateString: '!Object unheardOf! one! !' ] raise: Error.
	self should: [ CodeImporter evaluateString: '1 + !' ] raise: SyntaxErrorNotification
]

{ #category : 'tests' }
FilingInTest >> testChunksReadBackAsWritten [
	| chunks |
	chunks := (String streamContents: [ :out | out nextChunkPut: 'a!b!'; cr; nextChunkPut: 'c' ]) readStream.
	self assert: { chunks nextChunk. chunks nextChunk. chunks nextChunk } equals: #( 'a!b!' 'c' '' )
]

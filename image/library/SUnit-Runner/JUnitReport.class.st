"
Writes test outcomes as the JUnit XML that CI servers read, with a suite for each class.
"
Class {
	#name : 'JUnitReport',
	#superclass : 'Object',
	#instVars : [
		'stream'
	],
	#category : 'SUnit-Runner',
	#package : 'SUnit-Runner'
}

{ #category : 'instance creation' }
JUnitReport class >> on: aStream [

	^ self new setStream: aStream
]

{ #category : 'initialization' }
JUnitReport >> setStream: aStream [

	stream := aStream
]

{ #category : 'writing' }
JUnitReport >> write: outcomes [

	| byClass |
	byClass := OrderedDictionary new.
	outcomes do: [ :each | (byClass at: each test class name ifAbsentPut: [ OrderedCollection new ]) add: each ].
	stream nextPutAll: '<?xml version="1.0" encoding="UTF-8"?>'; lf; nextPutAll: '<testsuites'.
	self writeTotalsOf: outcomes.
	byClass keysAndValuesDo: [ :name :group | self writeSuite: group named: name ].
	stream nextPutAll: '</testsuites>'; lf
]

{ #category : 'private' }
JUnitReport >> writeSuite: outcomes named: aString [

	stream nextPutAll: '  <testsuite'.
	self attribute: 'name' value: aString.
	self writeTotalsOf: outcomes.
	outcomes do: [ :each | self writeCase: each ].
	stream nextPutAll: '  </testsuite>'; lf
]

{ #category : 'private' }
JUnitReport >> writeTotalsOf: outcomes [

	self attribute: 'tests' value: outcomes size printString.
	#(('failures' 'failure') ('errors' 'error') ('skipped' 'skipped')) do: [ :pair |
		self attribute: pair first value: (outcomes count: [ :each | (self elementFor: each) = pair second ]) printString ].
	self writeTime: (outcomes inject: 0 into: [ :sum :each | sum + each microseconds ]).
	stream nextPut: $>; lf
]

{ #category : 'private' }
JUnitReport >> writeCase: anOutcome [

	| element |
	stream nextPutAll: '    <testcase'.
	self attribute: 'classname' value: anOutcome test class name.
	self attribute: 'name' value: anOutcome test nameForReport.
	self writeTime: anOutcome microseconds.
	element := (self elementFor: anOutcome) ifNil: [ ^ stream nextPutAll: '/>'; lf ].
	stream nextPutAll: '><'; nextPutAll: element.
	self attribute: 'message' value: anOutcome message.
	stream nextPut: $>.
	anOutcome trace do: [ :line | self writeEscaped: line. stream lf ].
	stream nextPutAll: '</'; nextPutAll: element; nextPutAll: '></testcase>'; lf
]

{ #category : 'private' }
JUnitReport >> elementFor: anOutcome [

	anOutcome kind == #skipped ifTrue: [ ^ 'skipped' ].
	anOutcome kind == #error ifTrue: [ ^ 'error' ].
	^ anOutcome isDefect ifTrue: [ 'failure' ]
]

{ #category : 'private' }
JUnitReport >> writeTime: microseconds [

	self attribute: 'time' value: (microseconds / 1000000 printShowingDecimalPlaces: 3)
]

{ #category : 'private' }
JUnitReport >> attribute: name value: aString [

	stream space; nextPutAll: name; nextPutAll: '="'.
	self writeEscaped: aString.
	stream nextPut: $"
]

{ #category : 'private' }
JUnitReport >> writeEscaped: aString [

	aString do: [ :each |
		(#(9 10 13 34 38 60 62) includes: each asInteger)
			ifTrue: [ stream nextPutAll: '&#'; print: each asInteger; nextPut: $; ]
			ifFalse: [ stream nextPut: ((self allows: each asInteger) ifTrue: [ each ] ifFalse: [ Character value: 16rFFFD ]) ] ]
]

{ #category : 'private' }
JUnitReport >> allows: code [
	"XML has no way at all to write the other characters."

	^ (code between: 32 and: 16rD7FF) or: [ (code between: 16rE000 and: 16rFFFD) or: [ code between: 16r10000 and: 16r10FFFF ] ]
]

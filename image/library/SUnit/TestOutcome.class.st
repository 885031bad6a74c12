"
How one test ended. kind is #passed, #skipped, #failure, #error, #expectedFailure or #unexpectedPass. The first thing to go wrong decides it, so a faulty tearDown does not hide a failure.
"
Class {
	#name : 'TestOutcome',
	#superclass : 'Object',
	#instVars : [
		'test',
		'kind',
		'message',
		'trace',
		'microseconds'
	],
	#category : 'SUnit',
	#package : 'SUnit'
}

{ #category : 'instance creation' }
TestOutcome class >> for: aTestCase [
	^ self new setTest: aTestCase
]

{ #category : 'initialization' }
TestOutcome >> setTest: aTestCase [
	test := aTestCase.
	message := ''.
	trace := #().
	microseconds := 0
]

{ #category : 'accessing' }
TestOutcome >> test [
	^ test
]

{ #category : 'accessing' }
TestOutcome >> kind [
	^ kind
]

{ #category : 'accessing' }
TestOutcome >> message [
	^ message
]

{ #category : 'accessing' }
TestOutcome >> trace [
	"A line for each activation between the fault and the test method, innermost first."
	^ trace
]

{ #category : 'accessing' }
TestOutcome >> microseconds [
	^ microseconds
]

{ #category : 'accessing' }
TestOutcome >> microseconds: count [
	microseconds := count
]

{ #category : 'testing' }
TestOutcome >> isDefect [
	^ #(#failure #error #unexpectedPass) includes: kind
]

{ #category : 'running' }
TestOutcome >> run [
	self record: [ test runCaseManaged ].
	(#(#passed #failure #error) includes: kind) ifFalse: [ ^ self ].
	test isExpectedFailure ifFalse: [ ^ self ].
	kind == #passed ifFalse: [ ^ kind := #expectedFailure ].
	kind := #unexpectedPass.
	message := 'Passed, but is marked as an expected failure'
]

{ #category : 'running' }
TestOutcome >> record: aBlock [
	aBlock on: TestFailure , TestSkipped , Error , UnhandledError do: [ :exception |
		self note: (exception class == UnhandledError ifTrue: [ exception exception ] ifFalse: [ exception ]) ].
	self decide: #passed message: ''
]

{ #category : 'running' }
TestOutcome >> blame: aString [
	"Something went wrong that the test itself did not notice."
	self isDefect ifTrue: [ ^ self ].
	kind := #error.
	message := aString
]

{ #category : 'running' }
TestOutcome >> decide: aSymbol message: aString [
	kind ifNotNil: [ ^ self ].
	kind := aSymbol.
	message := aString
]

{ #category : 'running' }
TestOutcome >> traceFrom: innermost [
	"Leaves out SUnit's own activations. Of a long trace it keeps both ends, so that the test's line is there."
	| contexts context |
	contexts := OrderedCollection new.
	context := innermost.
	[ context isNil or: [ context methodClass == TestOutcome or: [ contexts size >= 1000 ] ] ] whileFalse: [
		contexts add: context.
		context := context sender ].
	(contexts anySatisfy: [ :each | self isOfTest: each ]) ifTrue: [
		[ self isOfTest: contexts last ] whileFalse: [ contexts removeLast ] ].
	contexts := contexts asArray reject: [ :each | self isOfSUnit: each ].
	trace := contexts size > 10
		ifTrue: [ (self linesOf: (contexts first: 7)) , #('...') , (self linesOf: (contexts last: 2)) ]
		ifFalse: [ self linesOf: contexts ]
]

{ #category : 'private' }
TestOutcome >> note: exception [
	kind ifNotNil: [ ^ self ].
	(exception isKindOf: TestSkipped) ifTrue: [ ^ self decide: #skipped message: (self textOf: exception) ].
	(exception isKindOf: TestFailure)
		ifTrue: [ self decide: #failure message: (self textOf: exception) ]
		ifFalse: [ self decide: #error message: (self descriptionOf: exception) ].
	self traceFrom: exception signalerContext
]

{ #category : 'private' }
TestOutcome >> textOf: exception [
	^ [ (exception messageText ifNil: [ '' ]) asString ] on: Error do: [ :error | '' ]
]

{ #category : 'private' }
TestOutcome >> descriptionOf: exception [
	^ [ exception description asString ] on: Error do: [ :error | exception class name asString ]
]

{ #category : 'private' }
TestOutcome >> linesOf: contexts [
	^ contexts collect: [ :each | each printString ]
]

{ #category : 'private' }
TestOutcome >> isOfTest: aContext [
	^ aContext receiver == test and: [ (self isOfSUnit: aContext) not ]
]

{ #category : 'private' }
TestOutcome >> isOfSUnit: aContext [
	^ aContext methodClass notNil and: [ aContext methodClass instanceSide packageName = 'SUnit' ]
]

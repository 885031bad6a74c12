"
The assertions of test cases and resources. Each signals a TestFailure if it does not hold.

A condition is a Boolean or a block that answers one. A description is a string, or a block that is evaluated only on failure.
"
Class {
	#name : 'TestAsserter',
	#superclass : 'Object',
	#category : 'SUnit',
	#package : 'SUnit'
}

{ #category : 'asserting' }
TestAsserter class >> assert: condition description: description [
	condition value == true ifFalse: [ TestFailure signal: description value ]
]

{ #category : 'accessing' }
TestAsserter class >> classForTestResult [
	^ TestResult
]

{ #category : 'accessing' }
TestAsserter class >> classForTestSuite [
	^ TestSuite
]

{ #category : 'accessing' }
TestAsserter class >> classForTestResource [
	^ TestResource
]

{ #category : 'accessing' }
TestAsserter class >> suiteClass [
	^ self classForTestSuite
]

{ #category : 'accessing' }
TestAsserter >> classForTestResult [
	^ self class classForTestResult
]

{ #category : 'accessing' }
TestAsserter >> classForTestSuite [
	^ self class classForTestSuite
]

{ #category : 'accessing' }
TestAsserter >> classForTestResource [
	^ self class classForTestResource
]

{ #category : 'accessing' }
TestAsserter >> defaultTestError [
	^ self classForTestResult error
]

{ #category : 'accessing' }
TestAsserter >> defaultTestFailure [
	^ self classForTestResult failure
]

{ #category : 'asserting' }
TestAsserter >> assert: condition [
	self assert: condition description: 'Assertion failed'
]

{ #category : 'asserting' }
TestAsserter >> assert: condition description: description [
	condition value == true ifFalse: [ self signalFailure: description value ]
]

{ #category : 'asserting' }
TestAsserter >> assert: condition description: description resumable: isResumable [
	condition value == true ifTrue: [ ^ self ].
	(isResumable ifTrue: [ ResumableTestFailure ] ifFalse: [ TestFailure ]) signal: description value
]

{ #category : 'asserting' }
TestAsserter >> deny: condition [
	self deny: condition description: 'Denial failed'
]

{ #category : 'asserting' }
TestAsserter >> deny: condition description: description [
	self assert: condition value == false description: description
]

{ #category : 'asserting' }
TestAsserter >> deny: condition description: description resumable: isResumable [
	self assert: condition value == false description: description resumable: isResumable
]

{ #category : 'asserting' }
TestAsserter >> should: aBlock [
	self assert: aBlock
]

{ #category : 'asserting' }
TestAsserter >> should: aBlock description: description [
	self assert: aBlock description: description
]

{ #category : 'asserting' }
TestAsserter >> shouldnt: aBlock [
	self deny: aBlock
]

{ #category : 'asserting' }
TestAsserter >> shouldnt: aBlock description: description [
	self deny: aBlock description: description
]

{ #category : 'comparing' }
TestAsserter >> assert: actual equals: expected [
	self assert: actual = expected description: [ self comparingStringBetween: actual and: expected ]
]

{ #category : 'comparing' }
TestAsserter >> assert: actual equals: expected description: description [
	self
		assert: actual = expected
		description: [ description value , ': ' , (self comparingStringBetween: actual and: expected) ]
]

{ #category : 'comparing' }
TestAsserter >> deny: actual equals: unwanted [
	self deny: actual = unwanted description: [ self unexpectedEqualityStringBetween: actual and: unwanted ]
]

{ #category : 'comparing' }
TestAsserter >> assert: actual identicalTo: expected [
	self assert: actual == expected description: [ self comparingIdentityStringBetween: actual and: expected ]
]

{ #category : 'comparing' }
TestAsserter >> deny: actual identicalTo: unwanted [
	self deny: actual == unwanted description: [ self unexpectedIdentityEqualityStringBetween: actual and: unwanted ]
]

{ #category : 'comparing' }
TestAsserter >> assert: actual closeTo: expected [
	self assert: (actual closeTo: expected) description: [ self comparingStringBetween: actual and: expected ]
]

{ #category : 'comparing' }
TestAsserter >> assert: actual closeTo: expected precision: tolerance [
	self
		assert: (actual closeTo: expected precision: tolerance)
		description: [
			(self comparingStringBetween: actual and: expected) , ', more than ' , tolerance printString , ' away' ]
]

{ #category : 'comparing' }
TestAsserter >> deny: actual closeTo: unwanted [
	self
		deny: (actual closeTo: unwanted)
		description: [ (self briefStringOf: actual) , ' is close to ' , (self briefStringOf: unwanted) ]
]

{ #category : 'comparing' }
TestAsserter >> deny: actual closeTo: unwanted precision: tolerance [
	self
		deny: (actual closeTo: unwanted precision: tolerance)
		description: [ (self briefStringOf: actual) , ' is close to ' , (self briefStringOf: unwanted) ]
]

{ #category : 'comparing' }
TestAsserter >> assert: anObject isKindOf: aClass [
	self
		assert: (anObject isKindOf: aClass)
		description: [ 'Expected a kind of ' , aClass name , ' but got ' , (self briefStringOf: anObject) ]
]

{ #category : 'collections' }
TestAsserter >> assertEmpty: aCollection [
	self
		assert: aCollection isEmpty
		description: [ 'Expected no elements but got ' , (self briefStringOf: aCollection) ]
]

{ #category : 'collections' }
TestAsserter >> denyEmpty: aCollection [
	self
		deny: aCollection isEmpty
		description: [ 'Expected some elements but got ' , (self briefStringOf: aCollection) ]
]

{ #category : 'collections' }
TestAsserter >> assertCollection: actual equals: expected [
	self assert: actual equals: expected
]

{ #category : 'collections' }
TestAsserter >> denyCollection: actual equals: unwanted [
	self deny: actual equals: unwanted
]

{ #category : 'collections' }
TestAsserter >> assertCollection: actual hasSameElements: expected [
	"Neither the order nor the number of occurrences matters."
	| missing extra |
	missing := expected asArray reject: [ :each | actual includes: each ].
	extra := actual asArray reject: [ :each | expected includes: each ].
	self
		assert: (missing isEmpty and: [ extra isEmpty ])
		description: [ 'Missing ' , (self briefStringOf: missing) , ', unexpected ' , (self briefStringOf: extra) ]
]

{ #category : 'collections' }
TestAsserter >> denyCollection: actual hasSameElements: other [
	self
		deny: ((actual includesAll: other) and: [ other includesAll: actual ])
		description: [ (self briefStringOf: actual) , ' has the elements of ' , (self briefStringOf: other) ]
]

{ #category : 'collections' }
TestAsserter >> assertCollection: actual includesAll: elements [
	self
		assert: (actual includesAll: elements)
		description: [ (self briefStringOf: actual) , ' lacks some of ' , (self briefStringOf: elements) ]
]

{ #category : 'collections' }
TestAsserter >> assertCollection: actual includesAny: elements [
	self
		assert: (actual includesAny: elements)
		description: [ (self briefStringOf: actual) , ' has none of ' , (self briefStringOf: elements) ]
]

{ #category : 'collections' }
TestAsserter >> denyCollection: actual includesAll: elements [
	self
		deny: (actual includesAll: elements)
		description: [ (self briefStringOf: actual) , ' has all of ' , (self briefStringOf: elements) ]
]

{ #category : 'collections' }
TestAsserter >> denyCollection: actual includesAny: elements [
	self
		deny: (actual includesAny: elements)
		description: [ (self briefStringOf: actual) , ' has some of ' , (self briefStringOf: elements) ]
]

{ #category : 'exceptions' }
TestAsserter >> should: aBlock raise: exceptions [
	^ self should: aBlock raise: exceptions withExceptionDo: [ :exception | ]
]

{ #category : 'exceptions' }
TestAsserter >> should: aBlock raise: exceptions description: description [
	self assert: (self executeShould: aBlock inScopeOf: exceptions) description: description
]

{ #category : 'exceptions' }
TestAsserter >> should: aBlock raise: exceptions withExceptionDo: checkBlock [
	[ aBlock value ] on: exceptions do: [ :exception | checkBlock cull: exception. ^ self ].
	self signalFailure: 'Expected ' , (self briefStringOf: exceptions) , ' but nothing was signalled'
]

{ #category : 'exceptions' }
TestAsserter >> should: aBlock raise: exceptions whoseDescriptionIncludes: text description: description [
	self assert: (self executeShould: aBlock inScopeOf: exceptions withDescriptionContaining: text) description: description
]

{ #category : 'exceptions' }
TestAsserter >> should: aBlock raise: exceptions whoseDescriptionDoesNotInclude: text description: description [
	self assert: (self executeShould: aBlock inScopeOf: exceptions withDescriptionNotContaining: text) description: description
]

{ #category : 'exceptions' }
TestAsserter >> shouldnt: aBlock raise: exceptions [
	[ aBlock value ]
		on: exceptions
		do: [ :exception | self signalFailure: 'Expected no exception but got ' , exception description ]
]

{ #category : 'exceptions' }
TestAsserter >> shouldnt: aBlock raise: exceptions description: description [
	self deny: (self executeShould: aBlock inScopeOf: exceptions) description: description
]

{ #category : 'exceptions' }
TestAsserter >> shouldnt: aBlock raise: exceptions whoseDescriptionIncludes: text description: description [
	self deny: (self executeShould: aBlock inScopeOf: exceptions withDescriptionContaining: text) description: description
]

{ #category : 'exceptions' }
TestAsserter >> shouldnt: aBlock raise: exceptions whoseDescriptionDoesNotInclude: text description: description [
	self deny: (self executeShould: aBlock inScopeOf: exceptions withDescriptionNotContaining: text) description: description
]

{ #category : 'exceptions' }
TestAsserter >> shouldFix: aBlock [
	"Marks a known fault: the block must still fail in some way."
	self should: aBlock raise: Exception
]

{ #category : 'exceptions' }
TestAsserter >> executeShould: aBlock inScopeOf: exceptions [
	"Whether the block signals one of the exceptions."
	[ aBlock value ] on: exceptions do: [ :exception | ^ true ].
	^ false
]

{ #category : 'exceptions' }
TestAsserter >> executeShould: aBlock inScopeOf: exceptions withExceptionDo: checkBlock [
	[ aBlock value ] on: exceptions do: [ :exception |
		checkBlock cull: exception.
		^ true ].
	^ false
]

{ #category : 'exceptions' }
TestAsserter >> executeShould: aBlock inScopeOf: exceptions withDescriptionContaining: text [
	^ self does: aBlock signal: exceptions describedBy: [ :found | found includesSubstring: text ]
]

{ #category : 'exceptions' }
TestAsserter >> executeShould: aBlock inScopeOf: exceptions withDescriptionNotContaining: text [
	^ self does: aBlock signal: exceptions describedBy: [ :found | (found includesSubstring: text) not ]
]

{ #category : 'timing' }
TestAsserter >> should: aBlock notTakeMoreThan: aDuration [
	^ aBlock
		valueWithin: aDuration
		onTimeout: [ self signalFailure: 'The block took more than ' , aDuration printString ]
]

{ #category : 'timing' }
TestAsserter >> should: aBlock notTakeMoreThanMilliseconds: count [
	^ self should: aBlock notTakeMoreThan: count milliSeconds
]

{ #category : 'ending' }
TestAsserter >> fail [
	self signalFailure: 'Assertion failed'
]

{ #category : 'ending' }
TestAsserter >> fail: description [
	self signalFailure: description
]

{ #category : 'ending' }
TestAsserter >> signalFailure: description [
	self classForTestResult failure signal: description
]

{ #category : 'ending' }
TestAsserter >> skip [
	self skip: ''
]

{ #category : 'ending' }
TestAsserter >> skip: reason [
	self classForTestResult skip signal: reason
]

{ #category : 'skipping' }
TestAsserter >> skipOnPharoCITestingEnvironment [
	(Smalltalk os environment includesKey: 'PHARO_CI_TESTING_ENVIRONMENT') ifTrue: [ self skip ]
]

{ #category : 'describing' }
TestAsserter >> comparingCollectionBetween: actual and: expected [
	^ self comparingStringBetween: actual and: expected
]

{ #category : 'describing' }
TestAsserter >> comparingIdentityStringBetween: actual and: expected [
	^ (self comparingStringBetween: actual and: expected) , ', which is another object'
]

{ #category : 'describing' }
TestAsserter >> unexpectedEqualityStringBetween: actual and: unwanted [
	^ 'Expected anything but ' , (self briefStringOf: unwanted)
]

{ #category : 'describing' }
TestAsserter >> unexpectedIdentityEqualityStringBetween: actual and: unwanted [
	^ 'Expected an object other than ' , (self briefStringOf: unwanted)
]

{ #category : 'private' }
TestAsserter >> comparingStringBetween: actual and: expected [
	| got wanted |
	got := self briefStringOf: actual.
	wanted := self briefStringOf: expected.
	(got = wanted and: [ actual class ~~ expected class ]) ifTrue: [
		got := got , ' (' , actual class name , ')'.
		wanted := wanted , ' (' , expected class name , ')' ].
	^ 'Expected ' , wanted , ' but got ' , got
]

{ #category : 'private' }
TestAsserter >> briefStringOf: anObject [
	"A faulty printOn: must not hide the failure that is being described."
	^ [ anObject printStringLimitedTo: 2000 ] on: Error do: [ :error | '(an unprintable ' , anObject class name , ')' ]
]

{ #category : 'private' }
TestAsserter >> does: aBlock signal: exceptions describedBy: testBlock [
	[ aBlock value ] on: exceptions do: [ :exception | ^ testBlock value: exception description ].
	^ false
]

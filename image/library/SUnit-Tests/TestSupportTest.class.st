"
Mocks, class factories, and what suites announce.
"
Class {
	#name : 'TestSupportTest',
	#superclass : 'TestCase',
	#category : 'SUnit-Tests',
	#package : 'SUnit-Tests'
}

{ #category : 'tests' }
TestSupportTest >> testAMockAnswersInOrder [
	| mock |
	mock := MockObject new.
	mock on: #next respond: 1; on: #next respond: 2; on: #at:put: with: 1 with: MockObject any verify: [ :index :value | value * 2 ].
	self assert: { mock next. mock next } equals: #( 1 2 ).
	self should: [ self verify: mock ] raise: TestFailure.
	self assert: (mock perform: #doesNotUnderstand: with: (Message selector: #at:put: arguments: #( 1 4 ))) equals: 8.
	self verify: mock
]

{ #category : 'tests' }
TestSupportTest >> testAMockRemembersAnUnexpectedMessage [
	| mock |
	mock := MockObject new on: #nextPut: with: 1.
	mock nextPut: 2; nextPut: 1.
	self should: [ self verify: mock ] raise: TestFailure whoseDescriptionIncludes: 'did not expect' description: 'No complaint'
]

{ #category : 'tests' }
TestSupportTest >> testAFactoryRemovesWhatItMade [
	| factory parent names |
	factory := ClassFactoryForTestCase new.
	[
		parent := factory make: [ :builder | builder slots: #( a ) ].
		self assert: (factory newSubclassOf: parent using: factory newTrait) allInstVarNames asArray equals: #( a ).
		self assert: factory createdTraits size equals: 1.
		names := factory createdBehaviorNames.
		self assert: (names count: [ :each | Smalltalk includesKey: each ]) equals: 3 ] ensure: [ factory cleanUp ].
	self assert: (names noneSatisfy: [ :each | Smalltalk includesKey: each ])
]

{ #category : 'tests' }
TestSupportTest >> testCasesAreMultipliedByOptions [
	| matrix |
	matrix := { { #a -> 1 }. { #a -> 2 } } asTestMatrix forSelector: #b addOptions: #( 3 ).
	self assert: matrix expandMatrix equals: { { #a -> 1. #b -> 3 }. { #a -> 2. #b -> 3 } }
]

{ #category : 'tests' }
TestSupportTest >> testASuiteAndAClassAnnounceTheirTests [
	| heard suite |
	heard := OrderedCollection new.
	suite := TestSuite new addTest: ((ScriptedCase selector: #runBody) body: [ heard add: #body ]); yourself.
	suite when: TestAnnouncement do: [ :event | heard add: event test selector ] for: self.
	ScriptedCase announcer when: TestCaseAnnouncement do: [ :event | heard add: event class name ] for: self.
	[ suite run ] ensure: [ ScriptedCase resetAnnouncer ].
	self assert: heard asArray equals: #( runBody TestCaseStarted body TestCaseEnded )
]

{ #category : 'tests' }
TestSupportTest >> testASeedDecidesTheOrder [
	| orders |
	orders := #( 1 1 2 ) collect: [ :seed |
		Array streamContents: [ :stream | (TestSuite new addTests: (1 to: 20); shuffleSeed: seed) runWith: [ :each | stream nextPut: each ] ] ].
	self assert: orders first equals: orders second.
	self deny: orders first equals: orders third
]

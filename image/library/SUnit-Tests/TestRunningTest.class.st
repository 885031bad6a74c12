"
How tests are found and run.
"
Class {
	#name : 'TestRunningTest',
	#superclass : 'TestCase',
	#category : 'SUnit-Tests',
	#package : 'SUnit-Tests'
}

{ #category : 'running' }
TestRunningTest >> setUp [
	SampleCase resetLog
]

{ #category : 'tests' }
TestRunningTest >> testEachEndingHasItsKind [
	self
		assert: (#(passes fails breaks skips listedAsFailing wronglyMarked) collect: [ :each | (self outcomeOf: each) kind ])
		equals: #(passed failure error skipped expectedFailure unexpectedPass)
]

{ #category : 'tests' }
TestRunningTest >> testSetUpAndTearDownSurroundTheTest [
	SampleCase run: #passes; run: #fails.
	self assert: SampleCase log asArray equals: #(setUp body tearDown setUp tearDown)
]

{ #category : 'tests' }
TestRunningTest >> testTheFirstFaultIsTheOneReported [
	self assert: (self outcomeOf: #failsTwice) message equals: 'first'
]

{ #category : 'tests' }
TestRunningTest >> testAResultCounts [
	| result |
	result := (SampleCase buildSuiteFromMethods: #(passes passes fails breaks skips listedAsFailing)) run.
	self deny: result hasPassed.
	self assert: (result isErrorFor: SampleCase selector: #breaks).
	self
		assert: result printString
		equals: '5 ran, 2 passed, 1 skipped, 1 expected failure, 1 failure, 1 error, 0 passed unexpected'
]

{ #category : 'tests' }
TestRunningTest >> testAResourceLivesOnceForASuite [
	(SampleResourceCase buildSuiteFromMethods: #(passes passes)) run.
	self assert: SampleCase log asArray equals: #(open setUp body tearDown setUp body tearDown close)
]

{ #category : 'tests' }
TestRunningTest >> testTestsAreInheritedFromAnAbstractClassOrWhenThereAreNoOthers [
	| parent child |
	parent := self newTestClassUnder: TestCase with: 'testParent'.
	child := self newTestClassUnder: parent with: 'testTakes: anArgument'.
	self assert: child allTestSelectors equals: #(testParent).
	child compile: 'marked <test>'.
	self assert: child allTestSelectors equals: #(marked).
	parent class compile: 'isAbstract ^ self superclass == TestCase'.
	self assert: child allTestSelectors equals: #(marked testParent)
]

{ #category : 'tests' }
TestRunningTest >> testParametersMultiplyTheTests [
	| class result |
	class := self newTestClassUnder: ParametrizedTestCase with: 'testIt self assert: SampleCase log last odd'.
	class compile: 'number: n SampleCase log add: n'.
	class class compile: 'testParameters ^ ParametrizedTestMatrix new forSelector: #number addOptions: { 1. 2. [ 3 ] }'.
	result := class suite run.
	self assert: SampleCase log asArray equals: #(1 2 3).
	self assert: (result failures collect: [ :each | each nameForReport ]) asArray equals: #('testIt(number=2)')
]

{ #category : 'tests' }
TestRunningTest >> testAMatrixCombinesItsOptions [
	| matrix |
	matrix := ParametrizedTestMatrix new forSelector: #a addOptions: #(1 2); forSelector: #b addOptions: #(3 4 5).
	self assert: matrix expandMatrix size equals: 6.
	self assert: matrix expandMatrix last equals: { #a -> 2. #b -> 5 }.
	self
		assert: (matrix * (ParametrizedTestMatrix new addCase: { #c -> 6 })) expandMatrix first
		equals: { #a -> 1. #b -> 3. #c -> 6 }
]

{ #category : 'private' }
TestRunningTest >> outcomeOf: aSymbol [
	^ (SampleCase run: aSymbol) outcomes first
]

{ #category : 'private' }
TestRunningTest >> newTestClassUnder: aClass with: source [
	^ aClass newAnonymousSubclass compile: source; yourself
]

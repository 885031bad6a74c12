"
Runs each test once for each case of the class's #testParameters. A case is a list of associations, and each value is stored through the setter that its key names before #setUp runs. A block stands for its value.
"
Class {
	#name : 'ParametrizedTestCase',
	#superclass : 'TestCase',
	#instVars : [
		'parametersToUse'
	],
	#category : 'SUnit',
	#package : 'SUnit'
}

{ #category : 'testing' }
ParametrizedTestCase class >> isAbstract [
	^ self == ParametrizedTestCase
]

{ #category : 'suites' }
ParametrizedTestCase class >> testParameters [
	^ ParametrizedTestMatrix new
]

{ #category : 'suites' }
ParametrizedTestCase class >> addToSuite: aSuite fromMethods: selectors [
	| cases |
	cases := self testParameters expandMatrix.
	selectors do: [ :selector |
		cases do: [ :case | aSuite addTest: ((self selector: selector) parametersToUse: case) ] ].
	^ aSuite
]

{ #category : 'accessing' }
ParametrizedTestCase >> parametersToUse [
	^ parametersToUse ifNil: [ #() ]
]

{ #category : 'accessing' }
ParametrizedTestCase >> parametersToUse: associations [
	parametersToUse := associations
]

{ #category : 'running' }
ParametrizedTestCase >> runCase [
	self parametersToUse do: [ :each |
		self
			perform: ((each key endsWith: ':') ifTrue: [ each key ] ifFalse: [ each key , ':' ]) asSymbol
			with: (each value isBlock ifTrue: [ each value cull: self ] ifFalse: [ each value ]) ].
	super runCase
]

{ #category : 'running' }
ParametrizedTestCase >> instanceVariablesToKeep [
	^ super instanceVariablesToKeep copyWith: #parametersToUse
]

{ #category : 'printing' }
ParametrizedTestCase >> nameForReport [
	self parametersToUse ifEmpty: [ ^ super nameForReport ].
	^ String streamContents: [ :stream |
		stream nextPutAll: super nameForReport; nextPut: $(.
		self parametersToUse
			do: [ :each | stream nextPutAll: each key; nextPut: $=; nextPutAll: (self briefStringOf: each value) ]
			separatedBy: [ stream nextPutAll: ', ' ].
		stream nextPut: $) ]
]

"
The environment, handles and identifiers.
"
Class {
	#name : 'PlatformUseTest',
	#superclass : 'TestCase',
	#category : 'Files-Tests',
	#package : 'Files-Tests'
}

{ #category : 'tests' }
PlatformUseTest >> testEnvironment [
	| environment |
	environment := Smalltalk os environment.
	environment at: 'WEFT_TEST_VARIABLE' put: 'λ'.
	self assert: (environment asDictionary at: 'WEFT_TEST_VARIABLE') equals: 'λ'.
	environment removeKey: 'WEFT_TEST_VARIABLE'.
	self should: [ environment at: 'WEFT_TEST_VARIABLE' ] raise: KeyNotFound.
	self should: [ environment at: 'A=B' put: '' ] raise: Error
]

{ #category : 'tests' }
PlatformUseTest >> testHandleOfAnotherRun [
	| stream |
	stream := BinaryFileStream handle: 3 name: 'old'.
	self assert: stream closed.
	self
		should: [ stream nextPut: 1 ]
		raise: FileException
		whoseDescriptionIncludes: 'is closed'
		description: 'a stale handle'
]

{ #category : 'tests' }
PlatformUseTest >> testUUID [
	| id |
	id := UUID new.
	self deny: id equals: UUID new.
	self assert: (id asString at: 15) equals: $4.
	self assert: id asString asUUID equals: id.
	self assert: (UUID fromString36: id asString36) equals: id.
	self should: [ UUID fromString: 'abc' ] raise: Error
]

{ #category : 'tests' }
PlatformUseTest >> testAVisitorThatDoesNotKnowThePlatform [
	self should: [ OSPlatformVisitor new visit ] raise: Error whoseDescriptionIncludes: 'on ' , Smalltalk os name description: 'the platform'
]

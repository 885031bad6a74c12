"
Something costly that several tests share. It is set up when the first of them needs it, and torn down when the suite ends. One that fails to set up is not tried again until then.
"
Class {
	#name : 'TestResource',
	#superclass : 'TestAsserter',
	#instVars : [
		'name',
		'description'
	],
	#classInstVars : [
		'current'
	],
	#category : 'SUnit',
	#package : 'SUnit'
}

{ #category : 'accessing' }
TestResource class >> current [
	"My one instance, or nil if it could not be set up."
	self isAvailable ifFalse: [ ^ nil ].
	^ current
]

{ #category : 'accessing' }
TestResource class >> resources [
	"The other resources that I need."
	^ #()
]

{ #category : 'accessing' }
TestResource class >> current: aResource [
	current := aResource
]

{ #category : 'testing' }
TestResource class >> isAbstract [
	^ self == TestResource
]

{ #category : 'testing' }
TestResource class >> isAvailable [
	current ifNil: [ self makeAvailable ].
	^ self isAlreadyAvailable and: [ current isAvailable ]
]

{ #category : 'testing' }
TestResource class >> isAlreadyAvailable [
	^ current class == self
]

{ #category : 'testing' }
TestResource class >> isUnavailable [
	^ self isAvailable not
]

{ #category : 'running' }
TestResource class >> availableFor: aTest [
	self assert: self isAvailable description: [ 'The resource ' , self name , ' is unavailable' ]
]

{ #category : 'running' }
TestResource class >> makeAvailable [
	"The processes that a resource forks must outlive the test that first needs it."
	| candidate |
	current := #unavailable.
	self resources do: [ :each | each availableFor: self ].
	DefaultExecutionEnvironment beActiveDuring: [
		candidate := self new.
		[
			candidate setUp.
			current := candidate ] ifCurtailed: [ candidate tearDown ] ]
]

{ #category : 'running' }
TestResource class >> reset [
	[ self isAlreadyAvailable ifTrue: [ current tearDown ] ] ensure: [ current := nil ]
]

{ #category : 'running' }
TestResource class >> resetResources: classes [
	"Each is reset before those that it needs."
	| ordered |
	ordered := OrderedCollection new.
	classes do: [ :each | each addWithNeedsTo: ordered visited: IdentitySet new ].
	ordered reverseDo: [ :each | each reset ]
]

{ #category : 'running' }
TestResource class >> signalInitializationError [
	^ self classForTestResult signalErrorWith: 'The resource ' , self name , ' could not be set up'
]

{ #category : 'private' }
TestResource class >> addWithNeedsTo: ordered visited: visited [
	((visited includes: self) or: [ ordered includes: self ]) ifTrue: [ ^ self ].
	visited add: self.
	self resources do: [ :each | each addWithNeedsTo: ordered visited: visited ].
	ordered add: self
]

{ #category : 'accessing' }
TestResource >> name [
	^ name ifNil: [ self printString ]
]

{ #category : 'accessing' }
TestResource >> name: aString [
	name := aString
]

{ #category : 'accessing' }
TestResource >> description [
	^ description ifNil: [ '' ]
]

{ #category : 'accessing' }
TestResource >> description: aString [
	description := aString
]

{ #category : 'accessing' }
TestResource >> resources [
	^ self class resources
]

{ #category : 'testing' }
TestResource >> isAvailable [
	^ true
]

{ #category : 'testing' }
TestResource >> isUnavailable [
	^ self isAvailable not
]

{ #category : 'running' }
TestResource >> setUp [
	"Acquires whatever the tests share."
]

{ #category : 'running' }
TestResource >> tearDown [
	"Releases what #setUp acquired."
]

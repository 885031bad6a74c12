"
Stands in for an object in a test. I am told which messages will come, in order, and what to answer.
To any other I answer myself, and TestCase>>verify: then fails.
"
Class {
	#name : 'MockObject',
	#superclass : 'Object',
	#instVars : [ 'expectations', 'faults' ],
	#category : 'SUnit-MockObjects',
	#package : 'SUnit-MockObjects'
}

{ #category : 'instance creation' }
MockObject class >> on: selector [
	^ self new on: selector
]

{ #category : 'instance creation' }
MockObject class >> on: selector respond: anObject [
	^ self new on: selector respond: anObject
]

{ #category : 'accessing' }
MockObject class >> any [
	"Matches any argument."
	^ MockMessageSend wildcard
]

{ #category : 'initialization' }
MockObject >> initialize [
	expectations := OrderedCollection new.
	faults := OrderedCollection new
]

{ #category : 'expecting' }
MockObject >> on: selector [
	self on: selector withArguments: #(  )
]

{ #category : 'expecting' }
MockObject >> on: selector with: first [
	self on: selector withArguments: { first }
]

{ #category : 'expecting' }
MockObject >> on: selector with: first with: second [
	self on: selector withArguments: { first. second }
]

{ #category : 'expecting' }
MockObject >> on: selector with: first with: second with: third [
	self on: selector withArguments: { first. second. third }
]

{ #category : 'expecting' }
MockObject >> on: selector withArguments: arguments [
	self on: selector withArguments: arguments respond: self
]

{ #category : 'expecting' }
MockObject >> on: selector respond: anObject [
	self on: selector withArguments: #(  ) respond: anObject
]

{ #category : 'expecting' }
MockObject >> on: selector with: first respond: anObject [
	self on: selector withArguments: { first } respond: anObject
]

{ #category : 'expecting' }
MockObject >> on: selector with: first with: second respond: anObject [
	self on: selector withArguments: { first. second } respond: anObject
]

{ #category : 'expecting' }
MockObject >> on: selector with: first with: second with: third respond: anObject [
	self on: selector withArguments: { first. second. third } respond: anObject
]

{ #category : 'expecting' }
MockObject >> on: selector withArguments: arguments respond: anObject [
	self on: selector withArguments: arguments verify: [ anObject ]
]

{ #category : 'expecting' }
MockObject >> on: selector verify: aBlock [
	self on: selector withArguments: #(  ) verify: aBlock
]

{ #category : 'expecting' }
MockObject >> on: selector with: first verify: aBlock [
	self on: selector withArguments: { first } verify: aBlock
]

{ #category : 'expecting' }
MockObject >> on: selector with: first with: second verify: aBlock [
	self on: selector withArguments: { first. second } verify: aBlock
]

{ #category : 'expecting' }
MockObject >> on: selector with: first with: second with: third verify: aBlock [
	self on: selector withArguments: { first. second. third } verify: aBlock
]

{ #category : 'expecting' }
MockObject >> on: selector withArguments: arguments verify: aBlock [
	"aBlock is given the arguments that come, to make assertions about. Its value is the answer."
	expectations addLast: (MockMessageSend on: selector with: arguments do: aBlock)
]

{ #category : 'verifying' }
MockObject >> verifyIn: aTestCase [
	aTestCase assert: faults isEmpty description: [ 'The mock did not expect ' , faults first printString ].
	aTestCase assert: expectations isEmpty description: [ 'The mock was not sent ' , expectations first printString ]
]

{ #category : 'reflective operations' }
MockObject >> doesNotUnderstand: aMessage [
	(expectations notEmpty and: [ expectations first matches: aMessage ])
		ifTrue: [ ^ expectations removeFirst valueWithPossibleArgs: aMessage arguments ].
	faults add: aMessage
]

"
What a UUID says of itself.
"
Class {
	#name : 'UUIDFieldsTest',
	#superclass : 'TestCase',
	#category : 'Text-Tests',
	#package : 'Text-Tests'
}

{ #category : 'tests' }
UUIDFieldsTest >> testATimeBasedOne [
	"The example of RFC 9562."
	| uuid |
	uuid := UUID fromString: 'C232AB00-9414-11EC-B3C8-9F6BDECED846'.
	self assert: uuid timestamp equals: '2022-02-22T19:22:22Z' asDateAndTime.
	self assert: { uuid clockSequence. uuid node } equals: #( 16r33C8 16r9F6BDECED846 ).
	self assert: uuid printString equals: 'c232ab00-9414-11ec-b3c8-9f6bdeced846'
]

{ #category : 'tests' }
UUIDFieldsTest >> testNewOnesAreRandom [
	self assert: (UUIDGenerator next isRandomBased and: [ UUID new isRFC4122 ]).
	self should: [ UUID new timestamp ] raise: Error
]

{ #category : 'tests' }
UUIDFieldsTest >> testOneIsReadFromAStream [
	| uuid stream |
	uuid := UUID new.
	stream := (uuid asString , '.') readStream.
	self assert: (UUID nilUUID readFrom: stream) equals: uuid.
	self assert: stream upToEnd equals: '.'
]

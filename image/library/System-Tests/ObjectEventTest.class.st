"
The events that any object may trigger, and deprecations.
"
Class {
	#name : 'ObjectEventTest',
	#superclass : 'TestCase',
	#category : 'System-Tests',
	#package : 'System-Tests'
}

{ #category : 'tests' }
ObjectEventTest >> testActionsRunInOrderAndTheLastAnswers [
	| source heard |
	source := Object new.
	heard := OrderedCollection new.
	source when: #tick send: #add: to: heard with: #bound; when: #tick evaluate: [ heard size ].
	self assert: (source triggerEvent: #tick) equals: 1.
	source triggerEvent: #tick with: #given.
	self assert: heard asArray equals: #( bound given ).
	source removeActionsWithReceiver: heard; removeActionsWithReceiver: self.
	self deny: (source hasActionForEvent: #tick)
]

{ #category : 'tests' }
ObjectEventTest >> testDeprecationsCanBeCollected [
	| found |
	found := Deprecation deprecationsWhile: [ 2 timesRepeat: [ self deprecated: 'Use another.' ] ].
	self assert: found size equals: 2.
	self assert: (found first messageText endsWith: 'Use another.')
]

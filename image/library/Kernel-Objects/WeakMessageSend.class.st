"
A MessageSend that keeps neither its receiver nor its arguments alive. Once one of them has been collected, evaluating me does nothing and answers nil.
"
Class {
	#name : 'WeakMessageSend',
	#superclass : 'MessageSend',
	#instVars : [
		'held',
		'nilCount'
	],
	#category : 'Kernel-Objects',
	#package : 'Kernel-Objects'
}

{ #category : 'accessing' }
WeakMessageSend >> receiver [
	^ held at: 1
]

{ #category : 'accessing' }
WeakMessageSend >> receiver: anObject [
	self hold: anObject and: self arguments
]

{ #category : 'accessing' }
WeakMessageSend >> arguments [
	^ (Array withAll: held) allButFirst
]

{ #category : 'accessing' }
WeakMessageSend >> arguments: anArray [
	self hold: self receiver and: anArray
]

{ #category : 'initialization' }
WeakMessageSend >> initialize [
	super initialize.
	self hold: nil and: #()
]

{ #category : 'testing' }
WeakMessageSend >> isValid [
	^ (held occurrencesOf: nil) = nilCount
]

{ #category : 'testing' }
WeakMessageSend >> isReceiverOrAnyArgumentGarbage [
	^ self isValid not
]

{ #category : 'evaluating' }
WeakMessageSend >> valueWithArguments: anArray [
	"Arguments that are missing from anArray are taken from mine."
	^ self valueWithEnoughArguments: anArray
]

{ #category : 'evaluating' }
WeakMessageSend >> valueWithEnoughArguments: anArray [
	^ self valuePreferring: anArray
]

{ #category : 'private' }
WeakMessageSend >> valuePreferring: anArray [
	| strong |
	strong := MessageSend receiver: self receiver selector: self selector arguments: self arguments.
	^ self isValid ifTrue: [ strong valuePreferring: anArray ]
]

{ #category : 'evaluating' }
WeakMessageSend >> value: first [
	^ self valueWithEnoughArguments: { first }
]

{ #category : 'evaluating' }
WeakMessageSend >> value: first value: second [
	^ self valueWithEnoughArguments: { first. second }
]

{ #category : 'evaluating' }
WeakMessageSend >> value: first value: second value: third [
	^ self valueWithEnoughArguments: { first. second. third }
]

{ #category : 'converting' }
WeakMessageSend >> asMessageSend [
	^ MessageSend receiver: self receiver selector: self selector arguments: self arguments
]

{ #category : 'private' }
WeakMessageSend >> hold: anObject and: anArray [
	held := WeakArray withAll: { anObject } , anArray asArray.
	nilCount := held occurrencesOf: nil
]

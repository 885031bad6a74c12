"
A method was used that is going to be removed. With no handler the program goes on, unless #raiseWarning is set.
"
Class {
	#name : 'Deprecation',
	#superclass : 'Warning',
	#classVars : [ 'RaisesWarning', 'ShowsWarning' ],
	#category : 'Kernel-Exceptions',
	#package : 'Kernel-Exceptions'
}

{ #category : 'settings' }
Deprecation class >> raiseWarning [
	^ RaisesWarning ifNil: [ false ]
]

{ #category : 'settings' }
Deprecation class >> raiseWarning: aBoolean [
	"Whether one that no handler takes ends the process, like any other Warning."
	RaisesWarning := aBoolean
]

{ #category : 'settings' }
Deprecation class >> showWarning [
	^ ShowsWarning ifNil: [ false ]
]

{ #category : 'settings' }
Deprecation class >> showWarning: aBoolean [
	"Whether one that no handler takes is written to the Transcript."
	ShowsWarning := aBoolean
]

{ #category : 'settings' }
Deprecation class >> activateTransformations [
	"Senders are never rewritten."
	^ false
]

{ #category : 'settings' }
Deprecation class >> activateTransformations: aBoolean [
	"Scripts for Pharo turn this off, which is how it always is."
]

{ #category : 'collecting' }
Deprecation class >> deprecationsWhile: aBlock [
	| found |
	found := OrderedCollection new.
	aBlock on: self do: [ :each |
		found add: each.
		each resume ].
	^ found
]

{ #category : 'handling' }
Deprecation >> defaultAction [
	self class showWarning ifTrue: [ self traceCr: self messageText ].
	^ self class raiseWarning ifTrue: [ super defaultAction ]
]

"
A variable, described as an object.
"
Class {
	#name : 'Variable',
	#superclass : 'Object',
	#instVars : [
		'name'
	],
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}

{ #category : 'instance creation' }
Variable class >> named: aName [
	^ self new name: aName; yourself
]

{ #category : 'instance creation' }
Variable class >> asVariable [
	^ self new
]

{ #category : 'accessing' }
Variable >> name [
	^ name
]

{ #category : 'accessing' }
Variable >> name: aName [
	name := aName asSymbol
]

{ #category : 'converting' }
Variable >> asSymbol [
	^ name
]

{ #category : 'converting' }
Variable >> asVariable [
	^ self
]

{ #category : 'testing' }
Variable >> isInstanceVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isClassVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isGlobalVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isTempVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isWritable [
	^ true
]

{ #category : 'testing' }
Variable >> needsFullDefinition [
	"Whether a class definition needs more than my name."
	^ true
]

{ #category : 'printing' }
Variable >> printOn: aStream [
	aStream print: name.
	self needsFullDefinition ifTrue: [ aStream nextPutAll: ' => '; nextPutAll: self class name ]
]

{ #category : 'printing' }
Variable >> definitionString [
	^ self printString
]

{ #category : 'hooks' }
Variable >> installingIn: aClass [
	"Sent when a definition that has me is installed."
]

"
Declares a class variable: `#Cache => SomeClassVariable`. For an instance of a subclass, methods read and write the variable through #read and #write:. An instance of this very class declares a plain one, which its Binding holds.
"
Class {
	#name : 'ClassVariable',
	#superclass : 'Variable',
	#instVars : [
		'value',
		'owningClass'
	],
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}

{ #category : 'accessing' }
ClassVariable >> key [
	^ name
]

{ #category : 'accessing' }
ClassVariable >> owningClass [
	^ owningClass
]

{ #category : 'accessing' }
ClassVariable >> owningClass: aClass [
	owningClass := aClass
]

{ #category : 'reading and writing' }
ClassVariable >> read [
	^ value
]

{ #category : 'reading and writing' }
ClassVariable >> write: anObject [
	^ value := anObject
]

{ #category : 'testing' }
ClassVariable >> isClassVariable [
	^ true
]

{ #category : 'testing' }
ClassVariable >> needsFullDefinition [
	^ self class ~~ ClassVariable
]

{ #category : 'converting' }
ClassVariable >> asClassVariable [
	^ self
]

{ #category : 'converting' }
ClassVariable >> asDeclaration [
	^ self needsFullDefinition ifTrue: [ { name. false. self } ] ifFalse: [ name ]
]

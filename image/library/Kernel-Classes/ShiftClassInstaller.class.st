"
Defines a class whose definition a block fills in: `Smalltalk classInstaller make: [ :builder | builder name: #Counter ]`.
"
Class {
	#name : 'ShiftClassInstaller',
	#superclass : 'Object',
	#category : 'Kernel-Classes',
	#package : 'Kernel-Classes'
}

{ #category : 'building' }
ShiftClassInstaller class >> make: aBlock [
	^ self new make: aBlock
]

{ #category : 'building' }
ShiftClassInstaller class >> update: aClass to: aBlock [
	^ self new update: aClass to: aBlock
]

{ #category : 'building' }
ShiftClassInstaller >> make: aBlock [
	| builder |
	builder := ShiftClassBuilder new.
	aBlock value: builder.
	^ builder install
]

{ #category : 'building' }
ShiftClassInstaller >> update: aClass to: aBlock [
	"aBlock is given a builder that has the present definition of aClass."
	| builder |
	builder := aClass redefinition.
	aBlock value: builder.
	^ builder install
]

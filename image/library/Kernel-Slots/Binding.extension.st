Extension { #name : 'Binding' }

{ #category : '*Kernel-Slots' }
Binding >> isShadowing [
	"Whether I am a class variable whose name would mean an inherited or global variable without me."
	| owner |
	owner := Smalltalk globals allClasses detect: [ :each | each classVariables identityIncludes: self ] ifNone: [ ^ false ].
	^ ((owner superclass ifNil: [ Smalltalk globals ]) bindingOf: self key) ifNil: [ false ] ifNotNil: [ :outer | outer isDefined ]
]

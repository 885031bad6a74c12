"
Has the first variables of a class, and no methods, so my instances hear of every send through #cannotInterpret:.
"
Class {
	#name : 'SampleClassProxy',
	#superclass : 'Object',
	#instVars : [
		'superclass',
		'methods',
		'format'
	],
	#category : 'Kernel-Classes-Tests',
	#package : 'Kernel-Classes-Tests'
}

{ #category : 'initialization' }
SampleClassProxy >> initialize [
	superclass := self class
]

{ #category : 'intercepting' }
SampleClassProxy >> cannotInterpret: aMessage [
	"The receiver is the object whose class was replaced."
	^ aMessage
]

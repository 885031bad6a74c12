"
I am a Float of ordinary magnitude, held in the reference itself.
"
Class {
	#name : 'SmallFloat64',
	#superclass : 'Float',
	#type : 'immediate',
	#category : 'Kernel-Numbers',
	#package : 'Kernel-Numbers'
}

{ #category : 'copying' }
SmallFloat64 >> shallowCopy [
	^ self
]

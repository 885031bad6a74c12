Extension { #name : 'BlockClosure' }

{ #category : '*Kernel-Classes' }
BlockClosure >> isClean [
	^ self compiledBlock isClean
]

{ #category : '*Kernel-Classes' }
BlockClosure >> hasNonLocalReturn [
	^ self compiledBlock hasNonLocalReturn
]

{ #category : '*Kernel-Classes' }
BlockClosure >> home [
	"The activation of the method that made me. It is dead unless the running code will return to it."
	^ (self activationFrom: thisContext ofMethod: true) ifNil: [ EndedContext of: self homeMethod receiver: self receiver ]
]

{ #category : '*Kernel-Classes' }
BlockClosure >> outerContext [
	"Like #home, but of the block around me if there is one."
	^ (self activationFrom: thisContext ofMethod: false) ifNil: [
		EndedContext of: self compiledBlock outerCode receiver: self receiver ]
]

{ #category : '*Kernel-Classes' }
BlockClosure >> activationFrom: aContext ofMethod: aBoolean [
	<primitive: 'blockActivation'>
	^ nil
]

"
The rest of a computation, which may be gone on with any number of times.

Going on restores the activations as they were captured, with their handlers. Variables that are shared with blocks keep their newest values. No cleanup is run for the activations that are left.
"
Class {
	#name : 'Continuation',
	#superclass : 'Object',
	#instVars : [ 'frame' ],
	#package : 'Kernel-Control'
}

{ #category : 'instance creation' }
Continuation class >> currentDo: aBlock [
	"Evaluates aBlock with the continuation of this send."
	<tailCalls>
	^ self basicNew captureFor: aBlock
]

{ #category : 'instance creation' }
Continuation class >> current [
	<tailCalls>
	^ self currentDo: [ :continuation | continuation ]
]

{ #category : 'evaluating' }
Continuation >> value: anObject [
	"Makes the send that I was captured at answer anObject. This send never answers."
	<primitive: 205>
	^ self error: 'This continuation was never captured'
]

{ #category : 'evaluating' }
Continuation >> value [
	^ self value: nil
]

{ #category : 'evaluating' }
Continuation >> cull: anObject [
	^ self value: anObject
]

{ #category : 'evaluating' }
Continuation >> valueWithArguments: arguments [
	arguments size = 1 ifFalse: [ ^ self error: 'A continuation takes one argument' ].
	^ self value: arguments first
]

{ #category : 'evaluating' }
Continuation >> numArgs [
	^ 1
]

{ #category : 'accessing' }
Continuation >> context [
	"The activation that I go on in."
	^ Context ofFrame: frame
]

{ #category : 'private' }
Continuation >> captureFor: aBlock [
	<primitive: 204>
	<tailCalls>
	^ self captureFor: [ :continuation | aBlock cull: continuation ]
]

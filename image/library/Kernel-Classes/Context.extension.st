Extension { #name : 'Context' }

{ #category : '*Kernel-Classes' }
Context >> objectClass: anObject [
	^ MirrorPrimitives classOf: anObject
]

{ #category : '*Kernel-Classes' }
Context >> objectSize: anObject [
	^ MirrorPrimitives indexableSizeOf: anObject
]

{ #category : '*Kernel-Classes' }
Context >> object: anObject eqeq: other [
	^ anObject == other
]

{ #category : '*Kernel-Classes' }
Context >> object: anObject basicAt: index [
	^ MirrorPrimitives indexableFieldOf: anObject at: index
]

{ #category : '*Kernel-Classes' }
Context >> object: anObject basicAt: index put: value [
	^ MirrorPrimitives indexableFieldOf: anObject at: index put: value
]

{ #category : '*Kernel-Classes' }
Context >> object: anObject instVarAt: index [
	^ MirrorPrimitives fixedFieldOf: anObject at: index
]

{ #category : '*Kernel-Classes' }
Context >> object: anObject instVarAt: index put: value [
	^ MirrorPrimitives fixedFieldOf: anObject at: index put: value
]

{ #category : '*Kernel-Classes' }
Context >> object: anObject perform: selector withArguments: arguments inClass: aClass [
	^ MirrorPrimitives withReceiver: anObject perform: selector withArguments: arguments inSuperclass: aClass
]

{ #category : '*Kernel-Classes' }
Context >> previousPc [
	"The operation that made the send which I wait for."
	^ self pc
]

{ #category : '*Kernel-Classes' }
Context >> pc: anInteger [
	"An activation cannot be moved. But one that has sent #mustBeBoolean makes its test again in any case,
	so that method may ask for this."
	| asker |
	asker := thisContext sender.
	(anInteger = self previousPc and: [ asker sender == self and: [ asker selector == #mustBeBoolean ] ]) ifFalse: [
		self error: 'An activation cannot be moved to another operation' ]
]

{ #category : '*Kernel-Classes' }
Context class >> sender: aContext receiver: anObject method: aMethod arguments: anArray [
	^ (DescribedContext of: aMethod receiver: anObject) setSender: aContext arguments: anArray
]

Extension { #name : 'Object' }

{ #category : '*System-Finalization' }
Object >> finalize [
	"Sent to a finalizer when the object that it was registered for has died."
]

{ #category : '*System-Finalization' }
Object >> executor [
	"The finalizer that FinalizationRegistry>>add: uses."
	^ self shallowCopy actAsExecutor; yourself
]

{ #category : '*System-Finalization' }
Object >> actAsExecutor [
	"Sent to a new executor, which may drop what it does not need."
]

{ #category : '*System-Finalization' }
Object >> finalizationRegistry [
	^ FinalizationRegistry default
]

{ #category : '*System-Finalization' }
Object >> toFinalizeSend: selector to: finalizer with: argument [
	(self == finalizer or: [ self == argument ]) ifTrue: [
		^ self error: 'An object cannot take part in its own finalization' ].
	^ self finalizationRegistry
		add: self
		finalizer: (ObjectFinalizer receiver: finalizer selector: selector arguments: { argument })
]

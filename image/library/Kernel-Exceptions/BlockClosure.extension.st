Extension { #name : 'BlockClosure' }

{ #category : '*Kernel-Exceptions' }
BlockClosure >> on: exceptionSelector do: handler [
	"Evaluates me. If an exception is signalled meanwhile that exceptionSelector takes, handler is given it."
	<handler>
	^ self value
]

{ #category : '*Kernel-Exceptions' }
BlockClosure >> on: firstSelector do: firstHandler on: secondSelector do: secondHandler [
	^ self on: firstSelector , secondSelector do: [ :exception |
		((firstSelector handles: exception) ifTrue: [ firstHandler ] ifFalse: [ secondHandler ]) cull: exception ]
]

{ #category : '*Kernel-Exceptions' }
BlockClosure >> onErrorDo: handler [
	^ self on: Error do: handler
]

{ #category : '*Kernel-Exceptions' }
BlockClosure >> ifError: handler [
	^ self on: Error do: handler
]

{ #category : '*Kernel-Exceptions' }
BlockClosure >> onDNU: selector do: handler [
	^ self on: MessageNotUnderstood do: [ :exception |
		exception message selector == selector ifTrue: [ handler cull: exception ] ifFalse: [ exception pass ] ]
]

{ #category : '*Kernel-Exceptions' }
BlockClosure >> assert [
	self assert: self
]

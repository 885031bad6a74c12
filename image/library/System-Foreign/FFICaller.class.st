"
The C calls of one process. It runs their callbacks itself, on top of the call that is waiting for them.

The primitives know me by my number, which must be my first variable. They answer events: an Array of a result and errno; an Array of a thunk, its arguments and a depth, for a callback; or a String that says what went wrong.
"
Class {
	#name : 'FFICaller',
	#superclass : 'Object',
	#instVars : [ 'number', 'errno' ],
	#classVars : [ 'Current', 'Count' ],
	#package : 'System-Foreign'
}

{ #category : 'class initialization' }
FFICaller class >> initialize [
	Current := ProcessLocalVariable new.
	Count := AtomicCell with: 0
]

{ #category : 'accessing' }
FFICaller class >> current [
	"Registering may run finalizers that call C, so it comes last."
	^ Current value ifNil: [
		| caller |
		Current value: (caller := self new).
		FFIExternalResourceManager addResource: caller ]
]

{ #category : 'accessing' }
FFICaller class >> errno [
	^ Current value ifNil: [ 0 ] ifNotNil: [ :caller | caller errno ]
]

{ #category : 'finalization' }
FFICaller class >> finalizeResourceData: aNumber [
	<primitive: 'foreignForgetCaller'>
	^ self primitiveFailed
]

{ #category : 'visitors' }
FFICaller class >> serveVisitors [
	"Runs each callback that comes from a thread of C's own in a new process. Ends when a snapshot is resumed."
	[ self awaitVisitor ] whileTrue: [
		| caller event |
		caller := self new.
		event := caller receiveVisitor.
		event ifNotNil: [ [ caller serveVisitor: event ] forkNamed: 'callback' ] ]
]

{ #category : 'private' }
FFICaller class >> awaitVisitor [
	<primitive: 'foreignAwaitVisitor'>
	^ false
]

{ #category : 'initialization' }
FFICaller >> initialize [
	number := Count update: [ :last | last + 1 ].
	errno := 0
]

{ #category : 'accessing' }
FFICaller >> errno [
	^ errno
]

{ #category : 'accessing' }
FFICaller >> resourceData [
	^ number
]

{ #category : 'calling' }
FFICaller >> call: anAddress with: values named: names as: aSignature [
	| event |
	event := self serve: [ self invoke: values types: aSignature types named: names at: anAddress ] during: values.
	event isString ifTrue: [ ^ aSignature refuse: event ].
	errno := event last.
	^ event first
]

{ #category : 'private' }
FFICaller >> isCallback: event [
	^ event isArray and: [ event size = 3 ]
]

{ #category : 'private' }
FFICaller >> serve: firstEvent during: values [
	"Answers the event that ends a call, whose first the block answers. C's frames cannot be unwound, so however I am
	left, C gets to finish."
	| event callback |
	^ [
		event := firstEvent value.
		[ self isCallback: event ] whileTrue: [
			callback := event.
			event := self continue: values depth: callback last with: (FFICallback run: callback first with: callback second) ].
		event ] ensure: [
		(self isCallback: event) ifTrue: [ self abandon: event during: values ].
		event isString & callback notNil ifTrue: [ self abandon: callback during: values ] ]
]

{ #category : 'private' }
FFICaller >> serveVisitor: callback [
	Current value: self.
	[ | event |
	event := self serve: [ callback ] during: #().
	event isString ifTrue: [ FFICallError signal: event ] ] ensure: [ self class finalizeResourceData: number ]
]

{ #category : 'private' }
FFICaller >> invoke: values types: types named: names at: anAddress [
	<primitive: 'foreignInvoke'>
	^ anAddress isNull ifTrue: [ 'its address is null, or from another run' ] ifFalse: [ 'the call was interrupted' ]
]

{ #category : 'private' }
FFICaller >> continue: values depth: depth with: result [
	<primitive: 'foreignAnswer'>
	^ 'a callback has returned out of turn'
]

{ #category : 'private' }
FFICaller >> receiveVisitor [
	<primitive: 'foreignReceiveVisitor'>
	^ nil
]

{ #category : 'private' }
FFICaller >> abandon: callback during: values [
	"Answers zero to it, and to the callbacks that follow in the same call."
	[ self isCallback: (self continue: values depth: callback last with: nil) ] whileTrue
]

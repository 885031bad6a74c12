"
A block that C can call through a function pointer. The pointer is good until I am freed or am garbage, so keep me for as long as C may call.

Live maps each pointer, weakly, to its callback. Listener has the session and the process that serve calls from C's own threads.
"
Class {
	#name : 'FFICallback',
	#superclass : 'Object',
	#instVars : [ 'signature', 'block', 'thunk' ],
	#classVars : [ 'Live', 'Lock', 'Listener' ],
	#package : 'System-Foreign'
}

{ #category : 'class initialization' }
FFICallback class >> initialize [
	Live := WeakValueDictionary new.
	Lock := Mutex new
]

{ #category : 'instance creation' }
FFICallback class >> signature: aSignature block: aBlock [
	"aSignature has no name, as in #(int (void *a, void *b))."
	^ self new signature: aSignature block: aBlock
]

{ #category : 'accessing' }
FFICallback class >> forAddress: anAddress [
	^ self at: anAddress asInteger
]

{ #category : 'accessing' }
FFICallback class >> asExternalTypeOn: aResolver [
	^ FFICallbackType objectClass: self
]

{ #category : 'calling' }
FFICallback class >> run: address with: arguments [
	"What to give C. A callback that has gone answers zero."
	^ (self at: address) ifNotNil: [ :callback | callback runWith: arguments ]
]

{ #category : 'calling' }
FFICallback class >> primQsort: array with: count with: size with: compare [
	^ self ffiCall: #(void qsort(void *array, size_t count, size_t size, FFICallback compare)) library: LibC
]

{ #category : 'finalization' }
FFICallback class >> finalizeResourceData: address [
	<primitive: 'foreignReleaseThunk'>
	^ self primitiveFailed
]

{ #category : 'private' }
FFICallback class >> at: address [
	^ Lock critical: [ Live at: address ifAbsent: [ nil ] ]
]

{ #category : 'private' }
FFICallback class >> listen [
	"The listener belongs to no test, which would terminate it."
	(Listener notNil and: [ Listener key == Smalltalk session ]) ifTrue: [
		Listener value isTerminating | Listener value isTerminated ifFalse: [ ^ self ] ].
	DefaultExecutionEnvironment beActiveDuring: [
		Listener := Smalltalk session -> ([ FFICaller serveVisitors ]
			forkAt: Processor userSchedulingPriority
			named: 'callbacks from the threads of C') ]
]

{ #category : 'initialization' }
FFICallback >> signature: aSignature block: aBlock [
	self signature: aSignature block: aBlock requestor: self
]

{ #category : 'initialization' }
FFICallback >> signature: aSignature block: aBlock requestor: anObject [
	block := aBlock.
	signature := FFISignature anonymous: aSignature resolver: (FFIResolver new requestor: anObject)
]

{ #category : 'accessing' }
FFICallback >> ffiBindingOf: aName [
	"The types of my own class, and then those of the class in which my block was written."
	^ (self class ffiBindingOf: aName) ifNil: [
		block isBlock ifTrue: [ block method methodClass instanceSide ffiBindingOf: aName ] ]
]

{ #category : 'accessing' }
FFICallback >> thunk [
	"The function pointer, which is made anew in each run."
	^ Lock critical: [ (thunk isNil or: [ thunk isStale ]) ifTrue: [ self install ]. thunk ]
]

{ #category : 'accessing' }
FFICallback >> getHandle [
	^ self thunk
]

{ #category : 'calling' }
FFICallback >> valueWithArguments: arguments [
	^ block valueWithArguments: arguments
]

{ #category : 'calling' }
FFICallback >> invokeAsFunctionWithArguments: arguments [
	"Calls me as C would."
	^ signature call: self thunk with: arguments
]

{ #category : 'releasing' }
FFICallback >> free [
	"Gives up my pointer, which C must not call again. From now on I am passed as NULL."
	Lock critical: [
		(thunk isNil or: [ thunk isNull ]) ifFalse: [
			FFIExternalResourceManager uniqueInstance removeResource: self.
			Live removeKey: thunk asInteger.
			self class finalizeResourceData: thunk asInteger ].
		thunk := ExternalAddress null ]
]

{ #category : 'private' }
FFICallback >> install [
	| address |
	(block isBlock and: [ block numArgs ~= signature parameterTypes size ]) ifTrue: [
		^ FFICallError signal: 'The block of a callback must take ' , signature parameterTypes size printString , ' arguments' ].
	address := self newThunk: signature types.
	address isString ifTrue: [ ^ FFICallError signal: 'Cannot make a callback: ' , address ].
	thunk := ExternalAddress fromAddress: address.
	Live at: address put: self.
	FFIExternalResourceManager addResource: self data: address.
	self class listen
]

{ #category : 'private' }
FFICallback >> runWith: arguments [
	| result type |
	result := self valueWithArguments:
		(arguments with: signature parameterTypes collect: [ :raw :each | signature objectOf: raw as: each ]).
	type := signature resultType.
	type isVoid ifTrue: [ ^ nil ].
	^ (type storableOf: result) ifNil: [ FFICallError signal: 'A callback has answered nil' ]
]

{ #category : 'private' }
FFICallback >> newThunk: types [
	<primitive: 'foreignNewThunk'>
	^ 'a structure is empty, or too large to pass by value'
]

{ #category : 'releasing' }
FFICallback >> beNull [
	self free
]

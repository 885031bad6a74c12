"
One place where a C function is called: its signature, and how to fetch each argument from the calling Context.

Recent keeps callouts by the hash of their signatures, two to a bucket. target pairs the library that was last named with the function's address there. Each is replaced whole, so processes need no lock.
"
Class {
	#name : 'FFICallout',
	#superclass : 'FFIResolver',
	#instVars : [ 'signature', 'code', 'pc', 'fetchers', 'isWholeMethod', 'target' ],
	#classVars : [ 'Recent' ],
	#package : 'System-Foreign'
}

{ #category : 'class initialization' }
FFICallout class >> initialize [
	Recent := Array new: 512
]

{ #category : 'calling' }
FFICallout class >> call: aSignature in: aLibrary from: aContext [
	^ self call: aSignature in: aLibrary options: #() from: aContext
]

{ #category : 'calling' }
FFICallout class >> call: aSignature in: aLibrary options: options from: aContext [
	| context callout |
	context := self callerOf: aContext.
	callout := (self recentFor: aSignature in: context) ifNil: [
		self remember: (self new setSignature: aSignature library: aLibrary options: options in: context) ].
	^ callout callIn: aLibrary from: context
]

{ #category : 'calling' }
FFICallout class >> errno [
	"What the last C call of this process left in errno."
	^ FFICaller errno
]

{ #category : 'calling' }
FFICallout class >> callerOf: aContext [
	"Passes over the methods that only hand a signature on, which say so by a pragma."
	| context |
	context := aContext.
	[ (context homeMethod hasPragmaNamed: #ffiCalloutTranslator) and: [ context sender notNil ] ]
		whileTrue: [ context := context sender ].
	^ context
]

{ #category : 'calling' }
FFICallout class >> flushCache [
	"Has each call look up its types and its library again."
	Recent atAllPut: nil
]

{ #category : 'private' }
FFICallout class >> bucketOf: aSignature [
	^ aSignature identityHash \\ (Recent size // 2) * 2 + 1
]

{ #category : 'private' }
FFICallout class >> recentFor: aSignature in: aContext [
	| first |
	first := self bucketOf: aSignature.
	first to: first + 1 do: [ :index |
		(Recent at: index) ifNotNil: [ :callout | (callout isFor: aSignature in: aContext) ifTrue: [ ^ callout ] ] ].
	^ nil
]

{ #category : 'private' }
FFICallout class >> remember: aCallout [
	| first |
	first := self bucketOf: aCallout signature literal.
	Recent at: first + 1 put: (Recent at: first).
	^ Recent at: first put: aCallout
]

{ #category : 'accessing' }
FFICallout >> signature [
	^ signature
]

{ #category : 'calling' }
FFICallout >> callIn: aLibrary from: aContext [
	| result |
	result := signature call: (self functionIn: aLibrary) with: (fetchers collect: [ :each | each value: aContext ]).
	^ isWholeMethod ifTrue: [ aContext return: result ] ifFalse: [ result ]
]

{ #category : 'testing' }
FFICallout >> isFor: aSignature in: aContext [
	^ signature literal == aSignature and: [ code == aContext compiledCode and: [ pc = aContext pc ] ]
]

{ #category : 'private' }
FFICallout >> setSignature: anArray library: aLibrary options: someOptions in: aContext [
	code := aContext compiledCode.
	pc := aContext pc.
	self sender: aContext.
	(aLibrary respondsTo: #asFFILibrary) ifTrue: [ self parseOptions: aLibrary asFFILibrary options ].
	self parseOptions: someOptions.
	signature := FFISignature named: anArray resolver: self.
	fetchers := signature sources collect: [ :each | self fetcherOf: each in: aContext ].
	isWholeMethod := self isOnlyStatement
]

{ #category : 'private' }
FFICallout >> functionIn: aLibrary [
	| known |
	(self optionAt: #optCallbackCall) ifTrue: [
		^ (FFICallbackFunctionResolution
			callbackNamed: signature functionName
			ifAbsent: [ signature refuse: 'no callback is registered by that name' ]) thunk ].
	known := target.
	(known isNil or: [ known key ~= aLibrary or: [ known value isNull ] ]) ifTrue: [
		target := known := aLibrary -> (ExternalAddress
			loadSymbol: signature functionName
			from: aLibrary
			ifAbsent: [ :reason | signature refuse: reason ]) ].
	^ known value
]

{ #category : 'private' }
FFICallout >> isOnlyStatement [
	"Whether the call is all that its method does. Pharo answers the result of such a method even with no ^."
	| rest |
	(code isCompiledBlock or: [ code selector == #DoIt or: [ code tempNames size > code numArgs ] ])
		ifTrue: [ ^ false ].
	rest := self withoutComments: (code sourceCode allButFirst: (code sourceRangeAt: pc) last).
	^ (rest allSatisfy: [ :each | each isSeparator or: [ each == $. ] ]) and: [
		(self withoutComments: code sourceCode) in: [ :source |
			(source includes: $^) not and: [
				(source includesSubstring: ':=') not and: [ (code sentSelectors count: [ :each | each numArgs > 0 ]) = 1 ] ] ] ]
]

{ #category : 'private' }
FFICallout >> withoutComments: source [
	| isInside |
	isInside := false.
	^ source reject: [ :each |
		each == $" ifTrue: [ isInside := isInside not ].
		isInside or: [ each == $" ] ]
]

{ #category : 'private' }
FFICallout >> fetcherOf: source in: aContext [
	"A block that takes the Context."
	source isSymbol ifFalse: [ ^ [ :context | source ] ].
	source == #NULL ifTrue: [ ^ [ :context | nil ] ].
	source == #self ifTrue: [ ^ [ :context | context receiver ] ].
	aContext variables reverseDo: [ :variable |
		variable first asString = source asString ifTrue: [
			^ self fetcherOfLocal: variable second index: variable third ] ].
	(aContext methodClass allInstVarNames includes: source) ifTrue: [
		^ [ :context | context receiver instVarNamed: source ] ].
	(requestor ffiBindingOf: source) ifNotNil: [ :binding | ^ [ :context | binding value ] ].
	^ FFIVariableNameNotFound signal: 'Cannot call ' , signature functionName , ': ' , source , ' is no variable here'
		, (aContext isBlockContext ifTrue: [ ', or one that the block does not use' ] ifFalse: [ '' ])
]

{ #category : 'private' }
FFICallout >> fetcherOfLocal: local index: indexOrNil [
	^ [ :context | context localAt: local index: indexOrNil ]
]

Extension { #name : 'Object' }

{ #category : '*System-Foreign' }
Object >> ffiLibrary [
	^ self ffiLibraryName
]

{ #category : '*System-Foreign' }
Object >> ffiLibraryName [
	"The library of #ffiCall:."
	^ LibC
]

{ #category : '*System-Foreign' }
Object >> primitiveFailedIn: aMethod [
	aMethod primitive == #pluginCall ifFalse: [ ^ self primitiveFailed: aMethod selector ].
	^ PrimitiveFailed new
		selector: aMethod selector;
		offendingClass: self class;
		signal: self class name asString , '>>' , aMethod selector , ' failed: ' , self pluginFailure
]

{ #category : '*System-Foreign' }
Object >> ffiCall: aSignature library: aLibrary [
	"Calls a C function, as in: self ffiCall: #(int abs(int n)) library: 'libc.so.6'.
	The names in the signature are variables of the sender."
	<ffiCalloutTranslator>
	^ FFICallout call: aSignature in: aLibrary options: #() from: thisContext sender
]

{ #category : '*System-Foreign' }
Object >> ffiCall: aSignature library: aLibrary options: options [
	<ffiCalloutTranslator>
	^ FFICallout call: aSignature in: aLibrary options: options from: thisContext sender
]

{ #category : '*System-Foreign' }
Object >> ffiCall: aSignature library: aLibrary fixedArgumentCount: count [
	<ffiCalloutTranslator>
	^ self ffiCall: aSignature library: aLibrary options: #() fixedArgumentCount: count
]

{ #category : '*System-Foreign' }
Object >> ffiCall: aSignature library: aLibrary options: options fixedArgumentCount: count [
	"For a variadic function. The arguments after the first count are promoted as in C."
	<ffiCalloutTranslator>
	^ FFICallout call: aSignature in: aLibrary options: options , { #optFixedArguments:. count } from: thisContext sender
]

{ #category : '*System-Foreign' }
Object >> ffiCall: aSignature module: aLibrary [
	<ffiCalloutTranslator>
	^ FFICallout call: aSignature in: aLibrary options: #() from: thisContext sender
]

{ #category : '*System-Foreign' }
Object >> ffiCall: aSignature module: aLibrary options: options [
	<ffiCalloutTranslator>
	^ FFICallout call: aSignature in: aLibrary options: options from: thisContext sender
]

{ #category : '*System-Foreign' }
Object >> ffiCall: aSignature [
	<ffiCalloutTranslator>
	^ FFICallout call: aSignature in: self ffiLibrary options: #() from: thisContext sender
]

{ #category : '*System-Foreign' }
Object >> ffiCall: aSignature options: options [
	<ffiCalloutTranslator>
	^ FFICallout call: aSignature in: self ffiLibrary options: options from: thisContext sender
]

{ #category : '*System-Foreign' }
Object >> ffiCall: aSignature fixedArgumentCount: count [
	<ffiCalloutTranslator>
	^ self ffiCall: aSignature library: self ffiLibrary fixedArgumentCount: count
]

{ #category : '*System-Foreign' }
Object >> ffiCalloutIn: aContext [
	^ self calloutAPIClass inUFFIContext: aContext
]

{ #category : '*System-Foreign' }
Object >> calloutAPIClass [
	^ FFICalloutAPI
]

{ #category : '*System-Foreign' }
Object >> ffiCallingConvention [
	^ #cdecl
]

{ #category : '*System-Foreign' }
Object >> newCallbackWithSignature: aSignature block: aBlock [
	^ FFICallback new signature: aSignature block: aBlock requestor: self class instanceSide
]

{ #category : '*System-Foreign' }
Object >> newCallbackWithSignature: aSignature block: aBlock library: aLibrary [
	^ self newCallbackWithSignature: aSignature block: aBlock
]

{ #category : '*System-Foreign' }
Object >> pinInMemory [
	"From now on I do not move, and C is given my own bytes. Answers whether it was so."
	^ self setPinnedInMemory: true
]

{ #category : '*System-Foreign' }
Object >> unpinInMemory [
	^ self setPinnedInMemory: false
]

{ #category : '*System-Foreign' }
Object >> isPinnedInMemory [
	<primitive: 183>
	^ false
]

{ #category : '*System-Foreign' }
Object >> setPinnedInMemory: aBoolean [
	"Answers whether I was pinned."
	<primitive: 184>
	^ self error: 'Only an ordinary object can be pinned'
]

{ #category : '*System-Foreign' }
Object >> pinnedAddress [
	"Where my bytes or words are, or nil unless I am pinned."
	<primitive: 'objectPinnedAddress'>
	^ nil
]

{ #category : '*System-Foreign' }
Object >> pin [
	^ self pinInMemory
]

{ #category : '*System-Foreign' }
Object >> unpin [
	^ self unpinInMemory
]

{ #category : '*System-Foreign' }
Object >> isPinned [
	^ self isPinnedInMemory
]

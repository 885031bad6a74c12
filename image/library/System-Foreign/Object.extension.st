Extension { #name : 'Object' }

{ #category : '*System-Foreign' }
Object >> ffiCall: aSignature library: aLibrary [
	"Calls a C function, as in: self ffiCall: #(int abs(int n)) library: 'libc.so.6'.
	The names in the signature are variables of the sender."
	^ FFICallout call: aSignature in: aLibrary from: thisContext sender
]

{ #category : '*System-Foreign' }
Object >> ffiCall: aSignature module: aLibrary [
	^ FFICallout call: aSignature in: aLibrary from: thisContext sender
]

{ #category : '*System-Foreign' }
Object >> ffiCall: aSignature [
	^ FFICallout call: aSignature in: self ffiLibrary from: thisContext sender
]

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

"
The mathematical library, as a binding names it.
"
Class {
	#name : 'CSampleLibrary',
	#superclass : 'FFILibrary',
	#pools : [ 'CSampleTypes' ],
	#package : 'System-Foreign-Tests'
}

{ #category : 'accessing' }
CSampleLibrary >> unix64LibraryName [
	^ FFIUnix64LibraryFinder findAnyLibrary: #('libabsent.so' 'libm.so.6')
]

{ #category : 'calling' }
CSampleLibrary >> cubeRootOf: x [
	"A ^ in a comment returns nothing."
	self ffiCall: #(double cbrt(double x))
]

{ #category : 'calling' }
CSampleLibrary >> lengthOf: text [
	^ self ffiCall: #(Count strlen(Text text)) library: LibC
]

{ #category : 'calling' }
CSampleLibrary >> answer [
	^ self ffiCall: #(int abs(Answer)) library: LibC
]

{ #category : 'calling' }
CSampleLibrary >> loop [
	^ self ffiCall: #(Loop abs(int 1)) library: LibC
]

{ #category : 'calling' }
CSampleLibrary >> call: aSignature [
	<ffiCalloutTranslator>
	^ (self ffiCalloutIn: thisContext) cdecl; function: aSignature library: self
]

{ #category : 'calling' }
CSampleLibrary >> floorOf: x [
	^ self call: #(double floor(double x))
]

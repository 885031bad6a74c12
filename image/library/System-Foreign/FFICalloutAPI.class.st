"
A call that is put together by messages, for a binding with its own form of #ffiCall:. The names in the signature are variables of the first sender whose method has no pragma <ffiCalloutTranslator>.
"
Class {
	#name : 'FFICalloutAPI',
	#superclass : 'Object',
	#instVars : [ 'context', 'options', 'fixedArgumentCount' ],
	#package : 'System-Foreign'
}

{ #category : 'instance creation' }
FFICalloutAPI class >> inUFFIContext: aContext [
	^ self new initializeUFFIContext: aContext
]

{ #category : 'instance creation' }
FFICalloutAPI class >> inContext: aContext [
	^ self inUFFIContext: aContext
]

{ #category : 'initialization' }
FFICalloutAPI >> initializeUFFIContext: aContext [
	context := aContext.
	options := #()
]

{ #category : 'accessing' }
FFICalloutAPI >> senderContext [
	^ FFICallout callerOf: context
]

{ #category : 'accessing' }
FFICalloutAPI >> options [
	^ options
]

{ #category : 'accessing' }
FFICalloutAPI >> options: anArray [
	options := anArray
]

{ #category : 'accessing' }
FFICalloutAPI >> fixedArgumentCount [
	^ fixedArgumentCount ifNil: [ 0 ]
]

{ #category : 'accessing' }
FFICalloutAPI >> fixedArgumentCount: count [
	"Zero is for a function that is not variadic."
	fixedArgumentCount := count = 0 ifFalse: [ count ]
]

{ #category : 'accessing' }
FFICalloutAPI >> convention: aSymbol [
	"A 64-bit system has only one."
]

{ #category : 'accessing' }
FFICalloutAPI >> cdecl [
	self convention: #cdecl
]

{ #category : 'accessing' }
FFICalloutAPI >> stdcall [
	self convention: #stdcall
]

{ #category : 'calling' }
FFICalloutAPI >> function: aSignature library: aLibrary [
	^ FFICallout call: aSignature in: aLibrary options: options , { #optFixedArguments:. fixedArgumentCount } from: context
]

{ #category : 'calling' }
FFICalloutAPI >> function: aSignature module: aLibrary [
	^ self function: aSignature library: aLibrary
]

"
A C declaration whose types are resolved, which can call a function.

types has the result's type and then each parameter's, as the primitives describe them. sources has a variable's name or a constant for each parameter.
"
Class {
	#name : 'FFISignature',
	#superclass : 'Object',
	#instVars : [ 'literal', 'functionName', 'types', 'sources', 'resultType', 'parameterTypes', 'names', 'encoding', 'releasesResult' ],
	#package : 'System-Foreign'
}

{ #category : 'instance creation' }
FFISignature class >> from: anArray [
	^ self new read: anArray
]

{ #category : 'instance creation' }
FFISignature class >> named: anArray resolver: aResolver [
	^ self new setLiteral: anArray spec: (FFIFunctionParser new parseNamedFunction: anArray) resolver: aResolver
]

{ #category : 'instance creation' }
FFISignature class >> anonymous: anArray resolver: aResolver [
	^ self new setLiteral: anArray spec: (FFIFunctionParser new parseAnonymousFunction: anArray) resolver: aResolver
]

{ #category : 'accessing' }
FFISignature >> literal [
	^ literal
]

{ #category : 'accessing' }
FFISignature >> functionName [
	^ functionName
]

{ #category : 'accessing' }
FFISignature >> types [
	^ types
]

{ #category : 'accessing' }
FFISignature >> sources [
	^ sources
]

{ #category : 'accessing' }
FFISignature >> resultType [
	^ resultType
]

{ #category : 'accessing' }
FFISignature >> parameterTypes [
	^ parameterTypes
]

{ #category : 'accessing' }
FFISignature >> encoding [
	"Of Strings. Nil is UTF-8, which the primitives know."
	^ encoding
]

{ #category : 'reading' }
FFISignature >> read: anArray [
	self setLiteral: anArray spec: (FFIFunctionParser new parseNamedFunction: anArray) resolver: FFIResolver new
]

{ #category : 'calling' }
FFISignature >> call: anAddress with: values [
	| invocation arguments result |
	values size = names size ifFalse: [ ^ self refuse: 'it takes ' , names size printString , ' arguments' ].
	invocation := FFIInvocation of: self.
	arguments := Array new: values size.
	1 to: values size do: [ :index |
		arguments at: index put: (invocation argumentOf: (values at: index) as: (parameterTypes at: index) named: (names at: index)) ].
	result := FFICaller current call: anAddress with: arguments named: names as: self.
	invocation finish.
	result := self objectOf: result as: resultType.
	releasesResult ifTrue: [ result autoRelease ].
	^ result
]

{ #category : 'calling' }
FFISignature >> objectOf: raw as: aType [
	^ (encoding notNil and: [ aType isText ])
		ifTrue: [ raw = 0 ifFalse: [ self decodeAt: (ExternalAddress fromAddress: raw) ] ]
		ifFalse: [ aType objectOf: raw ]
]

{ #category : 'calling' }
FFISignature >> refuse: reason [
	^ FFICallError signal: 'Cannot call ' , (functionName ifNil: [ literal printString ]) , ': ' , reason
]

{ #category : 'private' }
FFISignature >> setLiteral: anArray spec: aSpec resolver: aResolver [
	literal := anArray.
	functionName := aSpec functionName.
	aSpec resolveUsing: aResolver.
	resultType := aSpec returnType resolvedType.
	parameterTypes := aSpec arguments collect: [ :each | each resolvedType ].
	self promoteAfter: (aResolver optionAt: #optFixedArguments).
	sources := aSpec arguments collect: [ :each | each source ].
	names := sources collect: [ :each | each ifNil: [ 'an argument' ] ifNotNil: [ each asString ] ].
	encoding := aResolver stringEncoding.
	encoding = 'utf8' ifTrue: [ encoding := nil ].
	releasesResult := aResolver shouldAutoReleaseReturnedValue.
	(releasesResult and: [ resultType isText or: [ resultType isPointer not ] ])
		ifTrue: [ self refuse: 'optAutoReleaseReturnedValue needs a result that is an address' ].
	types := { resultType } , parameterTypes collect: [ :each |
		(encoding notNil and: [ each isText ]) ifTrue: [ #pointer ] ifFalse: [ each description ] ]
]

{ #category : 'private' }
FFISignature >> promoteAfter: count [
	count isInteger ifFalse: [ ^ self ].
	count + 1 to: parameterTypes size do: [ :index |
		(parameterTypes at: index) description == #float ifTrue: [ parameterTypes at: index put: FFIFloat64 new ] ]
]

{ #category : 'private' }
FFISignature >> decodeAt: anAddress [
	"Up to a zero that is as wide as the encoding's."
	| zero count |
	zero := ByteArray new: ('aa' encodeWith: encoding) size - ('a' encodeWith: encoding) size.
	count := 0.
	[ (anAddress bytesAt: count + 1 count: zero size) = zero ] whileFalse: [ count := count + zero size ].
	^ (anAddress bytesAt: 1 count: count) decodeWith: encoding
]

{ #category : 'reading' }
FFISignature >> typeNamed: aString [
	^ (FFIExternalType resolveType: aString) description
]

{ #category : 'reading' }
FFISignature >> typeOf: tokens [
	^ ((FFIFunctionParser new parseType: tokens) resolveUsing: FFIResolver new) description
]

{ #category : 'reading' }
FFISignature >> typeOfParameter: tokens [
	^ ((FFIFunctionParser new setOn: tokens; parseArgument) resolveUsing: FFIResolver new) description
]

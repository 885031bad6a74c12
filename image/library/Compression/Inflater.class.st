"
Takes compressed bytes from a stream, and gives them as they are, for headers, or inflated. taken counts the bytes of input that are used up.
handle names a decoder outside the heap, from the first piece of DEFLATE data to its last. Only one that outlasts the input at hand is registered for finalization.
"
Class {
	#name : 'Inflater',
	#superclass : 'Object',
	#instVars : [
		'source',
		'input',
		'taken',
		'handle',
		'isRegistered'
	],
	#category : 'Compression',
	#package : 'Compression'
}

{ #category : 'instance creation' }
Inflater class >> on: aStream [
	^ self new setSource: aStream
]

{ #category : 'finalization' }
Inflater class >> close: aHandle [
	<primitive: 'inflaterClose'>
	^ self primitiveFailed
]

{ #category : 'initialization' }
Inflater >> setSource: aStream [
	source := aStream.
	taken := 0.
	isRegistered := false
]

{ #category : 'accessing' }
Inflater >> source [
	^ source
]

{ #category : 'testing' }
Inflater >> readsCharacters [
	self hasInput.
	^ input isString
]

{ #category : 'testing' }
Inflater >> isInflating [
	^ handle notNil
]

{ #category : 'reading' }
Inflater >> nextByte [
	"nil at the end."
	^ self hasInput ifTrue: [ (input at: (taken := taken + 1)) asInteger ]
]

{ #category : 'reading' }
Inflater >> nextBytes: count [
	"Fewer at the end."
	^ ByteArray streamContents: [ :out | [ out position < count and: [ self hasInput ] ] whileTrue: [ out nextPut: self nextByte ] ]
]

{ #category : 'reading' }
Inflater >> nextPiece [
	"Some inflated bytes, perhaps none. After the last of them I am no longer inflating."
	| result |
	handle ifNil: [ handle := self open ].
	result := (self inflate: handle bytes: (input ifNil: [ #[ ] ]) after: taken) ifNil: [ ^ self fail: 'is damaged' ].
	taken := taken + result second.
	result third ifTrue: [ self release ] ifFalse: [ self register ].
	(self isInflating and: [ result first isEmpty and: [ self hasInput not ] ]) ifTrue: [ ^ self fail: 'is cut short' ].
	^ result first
]

{ #category : 'releasing' }
Inflater >> release [
	handle ifNil: [ ^ self ].
	self class close: handle.
	handle := nil.
	isRegistered ifTrue: [ self finalizationRegistry remove: self ifAbsent: [ ] ].
	isRegistered := false
]

{ #category : 'private' }
Inflater >> hasInput [
	(input notNil and: [ taken < input size ]) ifTrue: [ ^ true ].
	source atEnd ifTrue: [ ^ false ].
	input := source next: 16384.
	(input class == ByteString or: [ input class == ByteArray ]) ifFalse: [
		input := input isString ifTrue: [ input asOctetString ] ifFalse: [ input asByteArray ] ].
	input class == WideString ifTrue: [ ^ self fail: 'holds wide characters' ].
	taken := 0.
	^ input notEmpty
]

{ #category : 'private' }
Inflater >> register [
	isRegistered ifFalse: [ self toFinalizeSend: #close: to: self class with: handle ].
	isRegistered := true
]

{ #category : 'private' }
Inflater >> fail: reason [
	self release.
	^ InflateError signal: 'The compressed data ' , reason
]

{ #category : 'private' }
Inflater >> open [
	<primitive: 'inflaterOpen'>
	^ self primitiveFailed
]

{ #category : 'private' }
Inflater >> inflate: aHandle bytes: bytes after: count [
	<primitive: 'inflate'>
	^ InflateError signal: 'The stream was opened in another run'
]

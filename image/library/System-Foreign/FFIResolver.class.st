"
Gives the names in a signature their meanings, and holds its options. A type that is not built in is what the requestor answers to #ffiBindingOf:, which for a class is one of its shared variables or a global.

expanding has the aliases that are being followed.
"
Class {
	#name : 'FFIResolver',
	#superclass : 'Object',
	#instVars : [ 'requestor', 'receiverClass', 'options', 'expanding' ],
	#package : 'System-Foreign'
}

{ #category : 'initialization' }
FFIResolver >> initialize [
	options := Dictionary new.
	expanding := #()
]

{ #category : 'accessing' }
FFIResolver >> requestor [
	^ requestor ifNil: [ Object ]
]

{ #category : 'accessing' }
FFIResolver >> requestor: anObject [
	requestor := anObject
]

{ #category : 'accessing' }
FFIResolver >> sender: aContext [
	requestor := aContext methodClass instanceSide.
	receiverClass := aContext receiver class
]

{ #category : 'options' }
FFIResolver >> options: anArray [
	self parseOptions: anArray
]

{ #category : 'options' }
FFIResolver >> parseOptions: anArray [
	"A name sets an option, and after a minus clears it. A keyword takes a value."
	| stream isOn |
	stream := anArray readStream.
	isOn := true.
	[ stream atEnd ] whileFalse: [
		| name |
		name := stream next.
		(#(+ -) includes: name) ifFalse: [
			name last == $:
				ifTrue: [ options at: name allButLast asSymbol put: stream next ]
				ifFalse: [ options at: name put: isOn ] ].
		isOn := name ~~ #- ]
]

{ #category : 'options' }
FFIResolver >> optionAt: aName [
	^ options at: aName ifAbsent: [ false ]
]

{ #category : 'options' }
FFIResolver >> isStrict [
	^ self optionAt: #optStrict
]

{ #category : 'options' }
FFIResolver >> beStrict [
	options at: #optStrict put: true
]

{ #category : 'options' }
FFIResolver >> beNonStrict [
	options at: #optStrict put: false
]

{ #category : 'options' }
FFIResolver >> shouldAutoReleaseReturnedValue [
	^ self optionAt: #optAutoReleaseReturnedValue
]

{ #category : 'options' }
FFIResolver >> stringEncoding [
	"What an option such as optStringEncodingUtf16 names, or nil."
	| prefix names |
	prefix := 'optStringEncoding'.
	names := (options keys select: [ :each | (each beginsWith: prefix) and: [ (options at: each) == true ] ])
		collect: [ :each | (each allButFirst: prefix size) asString asLowercase ].
	names = #('mandatory') ifTrue: [ ^ self refuse: 'no option names the encoding of Strings' ].
	names := names copyWithout: 'mandatory'.
	names size > 1 ifTrue: [ ^ self refuse: 'the options name several encodings' ].
	^ names ifEmpty: [ nil ] ifNotEmpty: [ names first ]
]

{ #category : 'resolving' }
FFIResolver >> resolveType: aType [
	"A new FFIExternalType, from a spelling such as 'int *', a class, or a type."
	aType isString ifTrue: [ ^ (FFIFunctionParser new parseType: aType) resolveUsing: self ].
	(aType respondsTo: #asExternalTypeOn:) ifFalse: [ ^ self refuse: aType printString , ' is no type' ].
	^ aType asExternalTypeOn: self
]

{ #category : 'resolving' }
FFIResolver >> typeName: aName pointerArity: count [
	"As in C, a pointer may be to a type that nobody has defined."
	| type |
	type := (FFIExternalType builtInNamed: aName) ifNil: [ self aliasNamed: aName behind: count ].
	type ifNil: [
		count = 0 ifTrue: [ ^ self refuse: 'the type ''' , aName , ''' is unknown' ].
		type := FFIVoid new ].
	^ type pointerArity: type pointerArity + count
]

{ #category : 'resolving' }
FFIResolver >> typeOfUntyped: source [
	source == #self ifTrue: [ ^ self typeOfReceiver ].
	(source isNil or: [ source == #NULL ]) ifTrue: [ ^ self typeOfConstant: nil ].
	self isStrict ifTrue: [ ^ FFIUnsupportedUntypedLiteral signal: source printString , ' needs a type' ].
	source isSymbol ifFalse: [ ^ self typeOfConstant: source ].
	^ (self requestor ffiBindingOf: source)
		ifNil: [ self refuse: 'a parameter needs a type and then a name' ]
		ifNotNil: [ :binding | binding value isInteger ifTrue: [ FFIInt64 new ] ifFalse: [ self typeOfConstant: binding value ] ]
]

{ #category : 'resolving' }
FFIResolver >> dimension: aSizeOrName [
	| size |
	size := aSizeOrName isSymbol ifTrue: [ (self requestor ffiBindingOf: aSizeOrName) value ] ifFalse: [ aSizeOrName ].
	^ (size isInteger and: [ size >= 0 ]) ifTrue: [ size ] ifFalse: [ self refuse: aSizeOrName printString , ' is no size' ]
]

{ #category : 'resolving' }
FFIResolver >> refuse: reason [
	^ FFICallError signal: 'Cannot read a declaration: ' , reason
]

{ #category : 'private' }
FFIResolver >> aliasNamed: aName behind: stars [
	| meaning outer |
	meaning := (self requestor ffiBindingOf: aName asSymbol) value ifNil: [ ^ nil ].
	(stars > 0 and: [ (meaning respondsTo: #asExternalTypeOn:) not ]) ifTrue: [ ^ nil ].
	(expanding includes: aName) ifTrue: [ ^ self refuse: 'the type ''' , aName , ''' is an alias of itself' ].
	outer := expanding.
	expanding := outer copyWith: aName.
	^ [ self resolveType: meaning ] ensure: [ expanding := outer ]
]

{ #category : 'private' }
FFIResolver >> typeOfConstant: value [
	value isInteger ifTrue: [ ^ (value between: 0 and: 16rFFFFFFFF) ifTrue: [ FFIUInt32 new ] ifFalse: [ FFIInt64 new ] ].
	value isFloat ifTrue: [ ^ FFIFloat64 new ].
	(value isCharacter or: [ value == true or: [ value == false ] ]) ifTrue: [ ^ FFIInt32 new ].
	^ self typeOfInstanceOf: value class
]

{ #category : 'private' }
FFIResolver >> typeOfReceiver [
	^ self typeOfInstanceOf: receiverClass
]

{ #category : 'private' }
FFIResolver >> typeOfInstanceOf: aClass [
	^ (aClass respondsTo: #asExternalTypeOn:)
		ifTrue: [ (aClass asExternalTypeOn: self) asTypeOfUntyped ]
		ifFalse: [ FFIVoid new pointerArity: 1 ]
]

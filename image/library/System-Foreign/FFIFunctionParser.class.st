"
Reads C declarations, from a literal Array such as #(size_t strlen(const char *text)) or from the text inside one.
"
Class {
	#name : 'FFIFunctionParser',
	#superclass : 'Object',
	#instVars : [ 'requestor', 'literal', 'tokens' ],
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFIFunctionParser >> requestor [
	^ requestor
]

{ #category : 'accessing' }
FFIFunctionParser >> requestor: aResolver [
	requestor := aResolver
]

{ #category : 'accessing' }
FFIFunctionParser >> setOn: anArrayOrString [
	literal := anArrayOrString.
	tokens := self tokensOf: (literal isString ifTrue: [ self literalIn: literal ] ifFalse: [ literal ])
]

{ #category : 'parsing' }
FFIFunctionParser >> parseNamedFunction: aSignature [
	| head |
	self setOn: aSignature.
	(tokens size >= 3 and: [ tokens last isArray and: [ self isName: (head := tokens allButLast) last ] ])
		ifFalse: [ ^ self refuse: 'expected a type, a name and parameters' ].
	^ FFIFunctionSpec new
		returnType: (self typeOf: head allButLast);
		functionName: head last asString;
		arguments: (self parameters collect: [ :each | self argumentOf: each ]);
		yourself
]

{ #category : 'parsing' }
FFIFunctionParser >> parseAnonymousFunction: aSignature [
	self setOn: aSignature.
	(tokens size >= 2 and: [ tokens last isArray ]) ifFalse: [ ^ self refuse: 'expected a type and parameters' ].
	^ FFIFunctionSpec new
		returnType: (self typeOf: tokens allButLast);
		arguments: (self parameters collect: [ :each | self formalOf: each ]);
		yourself
]

{ #category : 'parsing' }
FFIFunctionParser >> parseArgument [
	"What I was set on, as one parameter. Nil for void."
	^ tokens = #(void) ifFalse: [ self argumentOf: tokens ]
]

{ #category : 'parsing' }
FFIFunctionParser >> parseType: aSpelling [
	^ self setOn: aSpelling; typeOf: tokens
]

{ #category : 'parsing' }
FFIFunctionParser >> parseFields: anArray do: aBlock [
	"Gives aBlock the name, the type and the Array of dimensions of each field, as in #(int count; char name[8];)."
	self setOn: anArray.
	(self split: tokens at: #';') do: [ :field |
		| declarator |
		declarator := field copyUpTo: #'['.
		(declarator size >= 2 and: [ self isName: declarator last ])
			ifTrue: [
				aBlock
					value: declarator last asSymbol
					value: (self typeOf: declarator allButLast)
					value: ((field allButFirst: declarator size) copyWithoutAll: #(#'[' #']')) ]
			ifFalse: [ field ifNotEmpty: [ self refuse: 'a field needs a type and then a name' ] ] ]
]

{ #category : 'private' }
FFIFunctionParser >> literalIn: aString [
	"Most are one word, which needs no compiler."
	(aString notEmpty and: [ aString first isLetter and: [ aString allSatisfy: [ :each | self isWordCharacter: each ] ] ])
		ifTrue: [ (#('nil' 'true' 'false') includes: aString) ifFalse: [ ^ { aString asSymbol } ] ].
	^ [ Smalltalk compiler evaluate: '#(' , aString , ')' ] on: Error do: [ :error | self refuse: error messageText ]
]

{ #category : 'private' }
FFIFunctionParser >> tokensOf: anArray [
	"The compiler makes one Symbol of a run of punctuation, as in (char **, int)."
	anArray isArray ifFalse: [ ^ self refuse: 'expected a literal Array' ].
	^ Array streamContents: [ :stream |
		anArray do: [ :each |
			(each isSymbol and: [ each allSatisfy: [ :character | '*,;[]' includes: character ] ])
				ifTrue: [ each do: [ :character | stream nextPut: character asSymbol ] ]
				ifFalse: [ stream nextPut: each ] ] ]
]

{ #category : 'private' }
FFIFunctionParser >> split: someTokens at: separator [
	^ (someTokens splitOn: [ :token | token == separator ]) asArray
]

{ #category : 'private' }
FFIFunctionParser >> parameters [
	| list parts |
	list := self tokensOf: tokens last.
	(list isEmpty or: [ list = #(void) ]) ifTrue: [ ^ #() ].
	parts := self split: list at: #,.
	(parts anySatisfy: [ :each | each isEmpty ]) ifTrue: [ ^ self refuse: 'a parameter is missing' ].
	^ parts collect: [ :each | self withArrayAsPointer: each ]
]

{ #category : 'private' }
FFIFunctionParser >> withArrayAsPointer: parameter [
	| declarator |
	declarator := parameter copyUpTo: #'['.
	^ (declarator size between: 2 and: parameter size - 1)
		ifTrue: [ declarator allButLast , { #*. declarator last } ]
		ifFalse: [ parameter ]
]

{ #category : 'private' }
FFIFunctionParser >> argumentOf: parameter [
	| source argument |
	source := parameter last.
	source == #* ifTrue: [ ^ self refuse: 'a parameter needs a type and then a name' ].
	argument := (parameter size > 1 and: [ source isSymbol and: [ (#(self NULL) includes: source) not ] ])
		ifTrue: [ FFIVariableArgument new name: source ]
		ifFalse: [ FFIConstantArgument new value: source ].
	^ parameter size = 1 ifTrue: [ argument ] ifFalse: [ argument type: (self typeOf: parameter allButLast) ]
]

{ #category : 'private' }
FFIFunctionParser >> formalOf: parameter [
	"A parameter whose name may be left out."
	| isNamed |
	isNamed := (self withoutQualifiers: parameter) size > 1 and: [ (#(* char short int long) includes: parameter last) not ].
	^ (isNamed or: [ parameter last isSymbol not ])
		ifTrue: [ self argumentOf: parameter ]
		ifFalse: [ FFIVariableArgument new type: (self typeOf: parameter) ]
]

{ #category : 'private' }
FFIFunctionParser >> typeOf: someTokens [
	| words |
	(someTokens size = 1 and: [ someTokens first isArray ]) ifTrue: [ ^ self typeOf: (self tokensOf: someTokens first) ].
	words := (self withoutQualifiers: someTokens) copyWithout: #*.
	(words notEmpty and: [ words allSatisfy: [ :each | each isSymbol ] ])
		ifFalse: [ ^ self refuse: someTokens printString , ' is no type' ].
	^ FFITypeDeclaration
		typeName: (' ' join: (words collect: [ :each | each asString ]))
		arity: (someTokens occurrencesOf: #*)
]

{ #category : 'private' }
FFIFunctionParser >> withoutQualifiers: someTokens [
	^ someTokens copyWithoutAll: #(const volatile restrict struct union enum)
]

{ #category : 'private' }
FFIFunctionParser >> isName: token [
	^ token isString and: [ token notEmpty and: [ self isWordCharacter: token first ] ]
]

{ #category : 'private' }
FFIFunctionParser >> isWordCharacter: aCharacter [
	^ aCharacter isAlphaNumeric or: [ aCharacter == $_ ]
]

{ #category : 'private' }
FFIFunctionParser >> refuse: reason [
	^ FFICallError signal: 'Cannot read the signature ' , literal printString , ': ' , reason
]

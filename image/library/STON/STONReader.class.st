"
Reads STON, and so JSON. objects holds each list, map and tagged object in the order of their openings, for @ to name. classes remembers the class of each tag.
"
Class {
	#name : 'STONReader',
	#superclass : 'Object',
	#instVars : [
		'in',
		'objects',
		'standIns',
		'allowsComments',
		'acceptsUnknownClasses',
		'convertsNewLines',
		'refusesClasses',
		'classes',
		'newLine'
	],
	#category : 'STON',
	#package : 'STON'
}

{ #category : 'instance creation' }
STONReader class >> on: aStream [
	^ self new on: aStream
]

{ #category : 'initialization' }
STONReader >> initialize [
	allowsComments := acceptsUnknownClasses := convertsNewLines := refusesClasses := false.
	classes := Dictionary new.
	newLine := String cr
]

{ #category : 'initialization' }
STONReader >> on: aStream [
	in := aStream
]

{ #category : 'initialization' }
STONReader >> allowComments: aBoolean [
	allowsComments := aBoolean
]

{ #category : 'initialization' }
STONReader >> acceptUnknownClasses: aBoolean [
	acceptsUnknownClasses := aBoolean
]

{ #category : 'initialization' }
STONReader >> convertNewLines: aBoolean [
	convertsNewLines := aBoolean
]

{ #category : 'initialization' }
STONReader >> refuseClasses [
	refusesClasses := true
]

{ #category : 'initialization' }
STONReader >> optimizeForLargeStructures [
	"My tables grow as they need to."
]

{ #category : 'initialization' }
STONReader >> newLine: aString [
	"What convertNewLines: makes of each line ending in a string."
	newLine := aString
]

{ #category : 'initialization' }
STONReader >> allowComplexMapKeys: aBoolean [
	"Any object may always be a key."
]

{ #category : 'initialization' }
STONReader >> reset [
	objects := standIns := nil
]

{ #category : 'reading' }
STONReader >> next [
	| result |
	objects := OrderedCollection new.
	standIns := Dictionary new.
	self skipBlanks.
	result := self parseValue.
	standIns ifNotEmpty: [ self resolveCycles ].
	objects do: [ :each | each stonPostReferenceResolution ].
	^ result
]

{ #category : 'reading' }
STONReader >> atEnd [
	^ in atEnd
]

{ #category : 'reading' }
STONReader >> upToEnd [
	^ Array streamContents: [ :out | [ self atEnd ] whileFalse: [ out nextPut: self next ] ]
]

{ #category : 'reading' }
STONReader >> close [
	in close
]

{ #category : 'parsing' }
STONReader >> parseValue [
	| value |
	value := self parseSimpleValue.
	^ (self match: $:) ifTrue: [ value -> self parseValue ] ifFalse: [ value ]
]

{ #category : 'parsing' }
STONReader >> parseListDo: aBlock [
	"aBlock takes each element, and its index if it likes."
	| index |
	index := 0.
	self from: $[ to: $] do: [ aBlock cull: self parseValue cull: (index := index + 1) ]
]

{ #category : 'parsing' }
STONReader >> parseList [
	^ Array streamContents: [ :out | self parseListDo: [ :each | out nextPut: each ] ]
]

{ #category : 'parsing' }
STONReader >> parseListSingleton [
	| list |
	list := self parseList.
	^ list size = 1 ifTrue: [ list first ] ifFalse: [ self error: 'one element was expected' ]
]

{ #category : 'parsing' }
STONReader >> parseMapDo: aBlock [
	self from: ${ to: $} do: [
		| key |
		key := self parseSimpleValue.
		self expect: $:.
		aBlock value: key value: self parseValue ]
]

{ #category : 'parsing' }
STONReader >> parseMap [
	| map |
	map := Dictionary new.
	self parseMapDo: [ :key :value | map at: key put: value ].
	^ map
]

{ #category : 'parsing' }
STONReader >> parseNamedInstVarsFor: anObject [
	| names |
	names := anObject class allInstVarNames.
	self parseMapDo: [ :key :value | (names includes: key) ifTrue: [ anObject instVarNamed: key put: value ] ]
]

{ #category : 'parsing' }
STONReader >> parseMapOrListRepresentation [
	^ self isAtMap ifTrue: [ self parseMap ] ifFalse: [ self parseList ]
]

{ #category : 'parsing' }
STONReader >> lookupClass: aSymbol [
	"By its own name or its stonName. Signals NotFound."
	^ classes at: aSymbol ifAbsentPut: [
		| class |
		class := Smalltalk at: aSymbol ifAbsent: [ nil ].
		(class isBehavior and: [ class includesBehavior: Object ])
			ifTrue: [ class ]
			ifFalse: [ Object allSubclasses detect: [ :each | each isMeta not and: [ each stonName = aSymbol ] ] ] ]
]

{ #category : 'errors' }
STONReader >> error: reason [
	| position |
	position := [ in position ] on: FileException , MessageNotUnderstood do: [ :unseekable | nil ].
	^ STONReaderError
		signal: (position ifNil: [ reason ] ifNotNil: [ 'At character ' , position printString , ': ' , reason ])
		streamPosition: position
]

{ #category : 'testing' }
STONReader >> isAtMap [
	^ in peek == ${
]

{ #category : 'copying' }
STONReader >> postMaterialize [
	"Earlier releases had neither variable."
	classes := Dictionary new.
	newLine := newLine ifNil: [ String cr ]
]

{ #category : 'private' }
STONReader >> parseSimpleValue [
	| value |
	value := self parseStartingWith: (in peek ifNil: [ self error: 'the text ends too soon' ]).
	self skipBlanks.
	^ value
]

{ #category : 'private' }
STONReader >> parseStartingWith: first [
	(first == $' or: [ first == $" ]) ifTrue: [ ^ self parseString ].
	(first == $- or: [ first isDigit ]) ifTrue: [ ^ self parseNumber ].
	first == $[ ifTrue: [ ^ self register: [ self parseList ] ].
	first == ${ ifTrue: [ ^ self register: [ self parseMap ] ].
	first isUppercase ifTrue: [ ^ self register: [ self parseObject ] ].
	(in peekFor: $#) ifTrue: [ ^ (in peek == $' ifTrue: [ self parseString ] ifFalse: [ self parseWord ]) asSymbol ].
	(in peekFor: $@) ifTrue: [ ^ self objectNumbered: self parseDigits asInteger ].
	^ #( true false nil nil )
		at: (#( 'true' 'false' 'nil' 'null' ) indexOf: self parseWord ifAbsent: [ self error: 'a value was expected' ])
]

{ #category : 'private' }
STONReader >> parseWord [
	^ (self charactersWhile: [ :each | each isAlphaNumeric or: [ '-_./' includes: each ] ]) ifEmpty: [
		self error: 'a value was expected' ]
]

{ #category : 'private' }
STONReader >> parseObject [
	| name class |
	refusesClasses ifTrue: [ self error: 'a value was expected' ].
	name := self parseWord asSymbol.
	self skipBlanks.
	class := [ self lookupClass: name ] on: NotFound do: [ nil ].
	class ifNotNil: [ ^ class fromSton: self ].
	acceptsUnknownClasses ifFalse: [ self error: 'there is no class ' , name ].
	^ self parseMap at: #className put: name; yourself
]

{ #category : 'private' }
STONReader >> parseString [
	| quote text |
	quote := in next.
	text := String streamContents: [ :out |
		| each |
		[ (each := in next) == quote ] whileFalse: [
			each ifNil: [ self error: 'a string is not closed' ].
			out nextPut: (each == $\ ifTrue: [ self parseEscape ] ifFalse: [ each ]) ] ].
	^ convertsNewLines ifTrue: [ text withLineEndings: newLine ] ifFalse: [ text ]
]

{ #category : 'private' }
STONReader >> parseEscape [
	| each code |
	each := in next.
	('''"/\' includes: each) ifTrue: [ ^ each ].
	each == $u ifFalse: [
		^ Character value: (#( 8 12 10 13 9 ) at: ('bfnrt' indexOf: each) ifAbsent: [ self error: 'an escape is unknown' ]) ].
	code := self parseCodeUnit.
	(code between: 16rD800 and: 16rDBFF) ifTrue: [
		| low |
		low := (in next: 2) = '\u' ifTrue: [ self parseCodeUnit ] ifFalse: [ 0 ].
		(low between: 16rDC00 and: 16rDFFF) ifFalse: [ self error: 'half of a surrogate pair is missing' ].
		code := code - 16rD800 * 1024 + low - 16rDC00 + 16r10000 ].
	^ Character value: code
]

{ #category : 'private' }
STONReader >> parseCodeUnit [
	^ (1 to: 4) inject: 0 into: [ :code :place |
		| digit |
		digit := (in next ifNil: [ $. ]) digitValue.
		(digit between: 0 and: 15) ifFalse: [ self error: 'four hexadecimal digits were expected' ].
		code * 16 + digit ]
]

{ #category : 'private' }
STONReader >> parseNumber [
	| sign whole |
	sign := (in peekFor: $-) ifTrue: [ -1 ] ifFalse: [ 1 ].
	whole := self parseDigits.
	(in peekFor: $/) ifTrue: [ ^ self parseFractionOver: whole asInteger * sign ].
	^ (('.eE' includes: in peek) ifTrue: [ self parseFloatAfter: whole ] ifFalse: [ whole asInteger ]) * sign
]

{ #category : 'private' }
STONReader >> parseFractionOver: numerator [
	| denominator |
	denominator := self parseDigits asInteger.
	denominator = 0 ifTrue: [ self error: 'a denominator is zero' ].
	^ (in peekFor: $s)
		ifTrue: [ numerator / denominator asScaledDecimal: self parseDigits asInteger ]
		ifFalse: [ numerator / denominator ]
]

{ #category : 'private' }
STONReader >> parseFloatAfter: whole [
	| text |
	text := whole , '.' , ((in peekFor: $.) ifTrue: [ self parseDigits ] ifFalse: [ '0' ]).
	((in peekFor: $e) or: [ in peekFor: $E ]) ifTrue: [
		text := text , ((in peekFor: $-) ifTrue: [ 'e-' ] ifFalse: [ in peekFor: $+. 'e' ]) , self parseDigits ].
	^ text asNumber
]

{ #category : 'private' }
STONReader >> parseDigits [
	^ (self charactersWhile: [ :each | each between: $0 and: $9 ]) ifEmpty: [ self error: 'a digit was expected' ]
]

{ #category : 'private' }
STONReader >> charactersWhile: aBlock [
	^ String streamContents: [ :out |
		[ in atEnd not and: [ aBlock value: in peek ] ] whileTrue: [ out nextPut: in next ] ]
]

{ #category : 'private' }
STONReader >> from: opener to: closer do: aBlock [
	self expect: opener.
	(self match: closer) ifTrue: [ ^ self ].
	[ aBlock value. self match: $, ] whileTrue.
	self expect: closer
]

{ #category : 'private' }
STONReader >> match: aCharacter [
	(in peekFor: aCharacter) ifFalse: [ ^ false ].
	self skipBlanks.
	^ true
]

{ #category : 'private' }
STONReader >> expect: aCharacter [
	(self match: aCharacter) ifFalse: [ self error: aCharacter asString , ' was expected' ]
]

{ #category : 'private' }
STONReader >> skipBlanks [
	in skipSeparators.
	[ allowsComments and: [ in peekFor: $/ ] ] whileTrue: [
		in next == $* ifTrue: [ in upToAll: '*/' ] ifFalse: [ in nextLine ].
		in skipSeparators ]
]

{ #category : 'private' }
STONReader >> register: aBlock [
	| number |
	objects addLast: nil.
	number := objects size.
	^ objects at: number put: aBlock value
]

{ #category : 'private' }
STONReader >> objectNumbered: number [
	^ (objects at: number ifAbsent: [ self error: 'a reference names no earlier object' ]) ifNil: [
		standIns at: number ifAbsentPut: [ STONReference new ] ]
]

{ #category : 'private' }
STONReader >> resolveCycles [
	standIns values asArray
		elementsForwardIdentityTo: (standIns keys asArray collect: [ :number | objects at: number ]).
	objects do: [ :each | (each isKindOf: HashedCollection) ifTrue: [ each rehash ] ]
]

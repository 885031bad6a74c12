"
A sequence of Characters. A ByteString holds Latin-1 and a WideString anything; the two compare and hash alike,
and whatever builds a new string makes it as wide as it needs to be.
"
Class {
	#name : 'String',
	#superclass : 'ArrayedCollection',
	#classVars : [
		'Whitespace'
	],
	#category : 'Collections-Strings',
	#package : 'Collections-Strings'
}

{ #category : 'instance creation' }
String class >> new: size [
	^ self == String ifTrue: [ ByteString new: size ] ifFalse: [ self basicNew: size ]
]

{ #category : 'instance creation' }
String class >> new: size withAll: aCharacter [
	^ ((self classToHold: aCharacter) new: size) atAllPut: aCharacter; yourself
]

{ #category : 'instance creation' }
String class >> with: aCharacter [
	^ self new: 1 withAll: aCharacter
]

{ #category : 'instance creation' }
String class >> with: first with: second [
	^ self withAll: { first. second }
]

{ #category : 'instance creation' }
String class >> withAll: aCollection [
	| source kind |
	source := aCollection isSequenceable ifTrue: [ aCollection ] ifFalse: [ aCollection asArray ].
	kind := source isString
		ifTrue: [ source isOctetString ifTrue: [ self ] ifFalse: [ WideString ] ]
		ifFalse: [ source inject: self into: [ :class :each | class classToHold: each ] ].
	^ (kind new: source size) replaceFrom: 1 to: source size with: source startingAt: 1
]

{ #category : 'instance creation' }
String class >> fromString: aString [
	^ self withAll: aString
]

{ #category : 'instance creation' }
String class >> fromByteArray: bytes [
	^ bytes asString
]

{ #category : 'instance creation' }
String class >> value: anInteger [
	^ self with: (Character value: anInteger)
]

{ #category : 'instance creation' }
String class >> readFrom: stringOrStream [
	"The first quoted string that comes."
	| stream |
	stream := stringOrStream readStream.
	[ stream atEnd or: [ stream peek == $' ] ] whileFalse: [ stream next ].
	^ (stream nextDelimited: $') ifNil: [ self error: 'A quoted string was expected' ]
]

{ #category : 'constants' }
String class >> cr [
	^ self with: Character cr
]

{ #category : 'constants' }
String class >> lf [
	^ self with: Character lf
]

{ #category : 'constants' }
String class >> crlf [
	^ self with: Character cr with: Character lf
]

{ #category : 'constants' }
String class >> crlfcrlf [
	^ self crlf , self crlf
]

{ #category : 'constants' }
String class >> tab [
	^ self with: Character tab
]

{ #category : 'constants' }
String class >> space [
	^ self with: Character space
]

{ #category : 'searching' }
String class >> findFirstInString: aString inSet: byteMap startingAt: start [
	^ aString findFirst: [ :each | (byteMap at: each asInteger + 1 ifAbsent: [ 0 ]) ~= 0 ] startingAt: start
]

{ #category : 'private' }
String class >> classToHold: anObject [
	^ (anObject isCharacter and: [ anObject asInteger > 255 ]) ifTrue: [ WideString ] ifFalse: [ self ]
]

{ #category : 'accessing' }
String >> at: index [
	<primitive: 63>
	^ Character value: (super at: index)
]

{ #category : 'accessing' }
String >> at: index put: aCharacter [
	<primitive: 64>
	(self isFractionalIndex: index) ifTrue: [ ^ self at: index asInteger put: aCharacter ].
	^ self refuse: #at:put: at: index put: aCharacter
]

{ #category : 'accessing' }
String >> byteAt: index [
	^ self basicAt: index
]

{ #category : 'accessing' }
String >> byteAt: index put: aByte [
	^ self basicAt: index put: aByte
]

{ #category : 'accessing' }
String >> byteSize [
	^ self size
]

{ #category : 'accessing' }
String >> string [
	^ self
]

{ #category : 'accessing' }
String >> replaceFrom: start to: stop with: source startingAt: sourceStart [
	<primitive: 105>
	^ self convertFrom: start to: stop with: source startingAt: sourceStart
]

{ #category : 'comparing' }
String >> = other [
	<primitive: 'stringEqual'>
	^ other isString and: [ self hasEqualElements: other ]
]

{ #category : 'comparing' }
String >> hash [
	<primitive: 'stringHash'>
	^ super hash
]

{ #category : 'comparing' }
String >> < other [
	^ (self compare: other caseSensitive: true) = 1
]

{ #category : 'comparing' }
String >> <= other [
	^ (self compare: other caseSensitive: true) <= 2
]

{ #category : 'comparing' }
String >> > other [
	^ (self compare: other caseSensitive: true) = 3
]

{ #category : 'comparing' }
String >> >= other [
	^ (self compare: other caseSensitive: true) >= 2
]

{ #category : 'comparing' }
String >> compare: other [
	^ self compare: other caseSensitive: false
]

{ #category : 'comparing' }
String >> compare: other caseSensitive: aBoolean [
	"1, 2 or 3 as the receiver comes before other, ties with it or comes after it, by code point."
	<primitive: 'stringCompare'>
	| common |
	other isString ifFalse: [ ^ self error: 'A String can only be ordered against a String' ].
	aBoolean ifFalse: [ ^ self asUppercase compare: other asUppercase caseSensitive: true ].
	common := self charactersExactlyMatching: other.
	common = (self size min: other size) ifTrue: [ ^ (self size - other size) sign + 2 ].
	^ (self at: common + 1) < (other at: common + 1) ifTrue: [ 1 ] ifFalse: [ 3 ]
]

{ #category : 'comparing' }
String >> threeWayCompareTo: other [
	^ (self compare: other caseSensitive: true) - 2
]

{ #category : 'comparing' }
String >> sameAs: other [
	^ (self compare: other) = 2
]

{ #category : 'comparing' }
String >> caseInsensitiveLessOrEqual: other [
	^ (self compare: other) <= 2
]

{ #category : 'comparing' }
String >> caseSensitiveLessOrEqual: other [
	^ self <= other
]

{ #category : 'comparing' }
String >> between: low and: high [
	^ low <= self and: [ self <= high ]
]

{ #category : 'comparing' }
String >> max: other [
	other isString ifFalse: [ ^ super max: other ].
	^ self < other ifTrue: [ other ] ifFalse: [ self ]
]

{ #category : 'comparing' }
String >> min: other [
	other isString ifFalse: [ ^ super min: other ].
	^ self > other ifTrue: [ other ] ifFalse: [ self ]
]

{ #category : 'comparing' }
String >> charactersExactlyMatching: other [
	"The length of the prefix that the two have in common."
	| limit |
	limit := self size min: other size.
	1 to: limit do: [ :index | (self at: index) == (other at: index) ifFalse: [ ^ index - 1 ] ].
	^ limit
]

{ #category : 'comparing' }
String >> howManyMatch: aString [
	"At how many positions we have the same character."
	^ (1 to: (self size min: aString size)) count: [ :index | (self at: index) = (aString at: index) ]
]

{ #category : 'testing' }
String >> isString [
	^ true
]

{ #category : 'testing' }
String >> isLiteral [
	^ true
]

{ #category : 'testing' }
String >> isSelfEvaluating [
	^ true
]

{ #category : 'testing' }
String >> isByteString [
	^ false
]

{ #category : 'testing' }
String >> isWideString [
	^ false
]

{ #category : 'testing' }
String >> isOctetString [
	^ self isByteString or: [ self allSatisfy: [ :each | each isOctetCharacter ] ]
]

{ #category : 'testing' }
String >> isAsciiString [
	^ self allSatisfy: [ :each | each isAscii ]
]

{ #category : 'testing' }
String >> isAllDigits [
	^ self notEmpty and: [ self allSatisfy: [ :each | each isDigit ] ]
]

{ #category : 'testing' }
String >> isAllSeparators [
	^ self allSatisfy: [ :each | each isSeparator ]
]

{ #category : 'testing' }
String >> isAllAlphaNumerics [
	^ self allSatisfy: [ :each | each isAlphaNumeric ]
]

{ #category : 'testing' }
String >> startsWithDigit [
	^ self notEmpty and: [ self first isDigit ]
]

{ #category : 'testing' }
String >> endsWithDigit [
	^ self notEmpty and: [ self last isDigit ]
]

{ #category : 'testing' }
String >> endsWithAColon [
	^ self notEmpty and: [ self last == $: ]
]

{ #category : 'testing' }
String >> hasWideCharacterFrom: start to: stop [
	^ (self indexOfWideCharacterFrom: start to: stop) > 0
]

{ #category : 'testing' }
String >> beginsWith: prefix caseSensitive: aBoolean [
	^ prefix size <= self size and: [ ((self first: prefix size) compare: prefix caseSensitive: aBoolean) = 2 ]
]

{ #category : 'testing' }
String >> endsWith: suffix caseSensitive: aBoolean [
	^ suffix size <= self size and: [ ((self last: suffix size) compare: suffix caseSensitive: aBoolean) = 2 ]
]

{ #category : 'testing' }
String >> includesSubstring: aString [
	^ aString isEmpty or: [ (self findString: aString) > 0 ]
]

{ #category : 'testing' }
String >> includesSubstring: aString caseSensitive: aBoolean [
	^ (self findString: aString startingAt: 1 caseSensitive: aBoolean) > 0
]

{ #category : 'testing' }
String >> includesSubstring: aString at: index [
	^ index >= 1 and: [ index + aString size - 1 <= self size and: [ self holdsSequence: aString at: index ] ]
]

{ #category : 'testing' }
String >> occursInWithEmpty: prefix caseSensitive: aBoolean [
	^ self beginsWith: prefix caseSensitive: aBoolean
]

{ #category : 'searching' }
String >> indexOf: anObject startingAt: start [
	<primitive: 'stringIndexOf'>
	^ super indexOf: anObject startingAt: start
]

{ #category : 'searching' }
String >> indexOfSubCollection: aSequence startingAt: start [
	<primitive: 'stringFind'>
	^ super indexOfSubCollection: aSequence startingAt: start
]

{ #category : 'searching' }
String >> findString: aString [
	^ self indexOfSubCollection: aString startingAt: 1
]

{ #category : 'searching' }
String >> findString: aString startingAt: start [
	^ self indexOfSubCollection: aString startingAt: start
]

{ #category : 'searching' }
String >> findString: aString startingAt: start caseSensitive: aBoolean [
	^ aBoolean
		ifTrue: [ self findString: aString startingAt: start ]
		ifFalse: [ self asLowercase findString: aString asLowercase startingAt: start ]
]

{ #category : 'searching' }
String >> findLastOccurrenceOfString: aString startingAt: start [
	aString isEmpty ifTrue: [ ^ 0 ].
	self size - aString size + 1 to: (start max: 1) by: -1 do: [ :index |
		(self holdsSequence: aString at: index) ifTrue: [ ^ index ] ].
	^ 0
]

{ #category : 'searching' }
String >> findAnySubstring: candidates startingAt: start [
	"The first index of any of the Strings or Characters, or one past the end."
	^ candidates inject: self size + 1 into: [ :best :each |
		best min: (self indexOfSubCollection: each asString startingAt: start ifAbsent: [ best ]) ]
]

{ #category : 'searching' }
String >> skipAnySubstring: candidates startingAt: start [
	"The first index from start at which none of the Strings or Characters begins."
	| index |
	index := start.
	[ index <= self size ] whileTrue: [
		index := index + (candidates
			detect: [ :each | each asString notEmpty and: [ self includesSubstring: each asString at: index ] ]
			ifNone: [ ^ index ]) asString size ].
	^ self size + 1
]

{ #category : 'searching' }
String >> findDelimiters: delimiters startingAt: start [
	"The index of the next delimiter, or one past the end."
	start to: self size do: [ :index | (delimiters includes: (self at: index)) ifTrue: [ ^ index ] ].
	^ self size + 1
]

{ #category : 'searching' }
String >> skipDelimiters: delimiters startingAt: start [
	start to: self size do: [ :index | (delimiters includes: (self at: index)) ifFalse: [ ^ index ] ].
	^ self size + 1
]

{ #category : 'searching' }
String >> findWordStart: aString startingAt: start [
	| index |
	index := start - 1.
	[ (index := self findString: aString startingAt: index + 1 caseSensitive: false) > 1
		and: [ (self at: index - 1) isAlphaNumeric ] ] whileTrue.
	^ index
]

{ #category : 'searching' }
String >> findClosing: closer startingAt: start [
	"The index of the bracket that closes the one at start, or 0."
	| opener depth |
	opener := '([{<' at: (')]}>' indexOf: closer) ifAbsent: [ nil ].
	depth := 1.
	^ self
		findFirst: [ :each |
			each == opener ifTrue: [ depth := depth + 1 ].
			each == closer and: [ (depth := depth - 1) = 0 ] ]
		startingAt: start + 1
]

{ #category : 'searching' }
String >> findCloseParenthesisFor: start [
	^ self found: (self findClosing: $) startingAt: start) ifAbsent: [ self size + 1 ]
]

{ #category : 'searching' }
String >> allRangesOfSubstring: aString [
	^ Array streamContents: [ :ranges |
		| index |
		index := 1.
		[ (index := self findString: aString startingAt: index) > 0 ] whileTrue: [
			ranges nextPut: (index to: index + aString size - 1).
			index := index + aString size ] ]
]

{ #category : 'searching' }
String >> indexOfFirstUppercaseCharacter [
	^ self findFirst: [ :each | each isUppercase ]
]

{ #category : 'searching' }
String >> indexOfWideCharacterFrom: start to: stop [
	start to: stop do: [ :index | (self at: index) isOctetCharacter ifFalse: [ ^ index ] ].
	^ 0
]

{ #category : 'searching' }
String >> lastSpacePosition [
	^ self lastIndexOf: Character space
]

{ #category : 'searching' }
String >> match: text [
	"Whether text fits the receiver, in which * stands for any run and # for any character. Case is ignored."
	| here there star resume |
	here := there := 1.
	[ there <= text size ] whileTrue: [
		| wanted |
		wanted := self at: here ifAbsent: [ nil ].
		wanted == $*
			ifTrue: [ star := here := here + 1. resume := there ]
			ifFalse: [
				(wanted == $# or: [ wanted notNil and: [ wanted sameAs: (text at: there) ] ])
					ifTrue: [ here := here + 1. there := there + 1 ]
					ifFalse: [
						here := star ifNil: [ ^ false ].
						there := resume := resume + 1 ] ] ].
	^ (self skipDelimiters: '*' startingAt: here) > self size
]

{ #category : 'enumerating' }
String >> collect: aBlock [
	| result |
	result := self blankOfSize: self size.
	1 to: self size do: [ :index |
		| each |
		each := aBlock value: (self at: index).
		(each isCharacter and: [ each asInteger > 255 ]) ifTrue: [ result := result asWideString ].
		result at: index put: each ].
	^ result
]

{ #category : 'copying' }
String >> , aCollection [
	<primitive: 'stringConcatenate'>
	aCollection isCollection ifFalse: [
		^ self error: 'Cannot append ' , aCollection printString , ' to a String: send it asString or printString first' ].
	^ super , aCollection
]

{ #category : 'copying' }
String >> copyFrom: start to: stop [
	<primitive: 'stringCopy'>
	^ super copyFrom: start to: stop
]

{ #category : 'copying' }
String >> copyWith: aCharacter [
	^ self , (String with: aCharacter)
]

{ #category : 'copying' }
String >> copyReplaceFrom: start to: stop with: aCollection [
	| inserted |
	inserted := aCollection isString ifTrue: [ aCollection ] ifFalse: [ String withAll: aCollection ].
	^ (inserted isWideString and: [ self isWideString not ])
		ifTrue: [ self asWideString copyReplaceFrom: start to: stop with: inserted ]
		ifFalse: [ super copyReplaceFrom: start to: stop with: inserted ]
]

{ #category : 'copying' }
String >> copyReplaceAll: old with: new asTokens: aBoolean [
	^ aBoolean ifTrue: [ self copyReplaceTokens: old with: new ] ifFalse: [ self copyReplaceAll: old with: new ]
]

{ #category : 'copying' }
String >> copyReplaceTokens: old with: new [
	"Replaces old only where it is not part of a longer word."
	^ String streamContents: [ :out |
		| start |
		start := 1.
		(self allRangesOfSubstring: old) do: [ :range |
			((self at: range first - 1 ifAbsent: [ $. ]) isAlphaNumeric
				or: [ (self at: range last + 1 ifAbsent: [ $. ]) isAlphaNumeric ]) ifFalse: [
					out nextPutAll: (self copyFrom: start to: range first - 1); nextPutAll: new.
					start := range last + 1 ] ].
		out nextPutAll: (self allButFirst: start - 1) ]
]

{ #category : 'copying' }
String >> copyUpToSubstring: aString [
	^ aString isEmpty ifTrue: [ String new ] ifFalse: [ self copyUpToSubCollection: aString ]
]

{ #category : 'copying' }
String >> deepCopy [
	^ self copy
]

{ #category : 'copying' }
String >> repeat: count [
	count < 0 ifTrue: [ ^ self error: 'A String cannot be repeated a negative number of times' ].
	self isEmpty ifTrue: [ ^ self species new ].
	^ self species new: self size * count streamContents: [ :out | count timesRepeat: [ out nextPutAll: self ] ]
]

{ #category : 'copying' }
String >> withoutPrefix: prefix [
	^ (self beginsWith: prefix) ifTrue: [ self allButFirst: prefix size ] ifFalse: [ self ]
]

{ #category : 'copying' }
String >> withoutSuffix: suffix [
	^ (self endsWith: suffix) ifTrue: [ self allButLast: suffix size ] ifFalse: [ self ]
]

{ #category : 'copying' }
String >> copyReplaceAll: old with: new [
	<primitive: 'stringReplaceAll'>
	^ super copyReplaceAll: old with: new
]

{ #category : 'copying' }
String >> reversed [
	<primitive: 'stringReverse'>
	^ super reversed
]

{ #category : 'case' }
String >> asUppercase [
	<primitive: 'stringUppercase'>
	^ self collect: [ :each | each asUppercase ]
]

{ #category : 'case' }
String >> asLowercase [
	<primitive: 'stringLowercase'>
	^ self collect: [ :each | each asLowercase ]
]

{ #category : 'case' }
String >> translateToUppercase [
	self replaceFrom: 1 to: self size with: self asUppercase startingAt: 1
]

{ #category : 'case' }
String >> translateToLowercase [
	self replaceFrom: 1 to: self size with: self asLowercase startingAt: 1
]

{ #category : 'case' }
String >> translateWith: table [
	self translateFrom: 1 to: self size table: table
]

{ #category : 'case' }
String >> translateFrom: start to: stop table: table [
	"Replaces each character by the one that table has at its code plus one, if any."
	start to: stop do: [ :index |
		self at: index put: (table at: (self at: index) asInteger + 1 ifAbsent: [ self at: index ]) asCharacter ]
]

{ #category : 'case' }
String >> capitalized [
	^ self isEmpty ifTrue: [ self copy ] ifFalse: [ self first asUppercase asString , self allButFirst ]
]

{ #category : 'case' }
String >> uncapitalized [
	^ self isEmpty ifTrue: [ self copy ] ifFalse: [ self first asLowercase asString , self allButFirst ]
]

{ #category : 'case' }
String >> withFirstCharacterDownshifted [
	^ self uncapitalized
]

{ #category : 'converting' }
String >> asString [
	^ self
]

{ #category : 'converting' }
String >> asSymbol [
	<primitive: 'stringIntern'>
	(self class == ByteString or: [ self class == WideString ]) ifTrue: [
		^ OutOfMemory signal: 'The heap has no room for so long a Symbol' ].
	^ (String withAll: self) asSymbol
]

{ #category : 'converting' }
String >> asWideString [
	^ (WideString new: self size) replaceFrom: 1 to: self size with: self startingAt: 1
]

{ #category : 'converting' }
String >> asOctetString [
	^ self isOctetString ifTrue: [ ByteString withAll: self ] ifFalse: [ self ]
]

{ #category : 'converting' }
String >> asByteArray [
	<primitive: 'stringAsBytes'>
	^ self collect: [ :each | each asInteger ] as: ByteArray
]

{ #category : 'converting' }
String >> asNumber [
	^ Number readFromString: self
]

{ #category : 'converting' }
String >> asInteger [
	^ self asSignedInteger
]

{ #category : 'converting' }
String >> asSignedInteger [
	"The first integer anywhere in the receiver, or nil."
	| start magnitude |
	start := self findFirst: [ :each | each isDigit ].
	start = 0 ifTrue: [ ^ nil ].
	magnitude := self integerAt: start.
	^ (start > 1 and: [ (self at: start - 1) == $- ]) ifTrue: [ magnitude negated ] ifFalse: [ magnitude ]
]

{ #category : 'converting' }
String >> asUnsignedInteger [
	^ self asSignedInteger ifNotNil: [ :integer | integer abs ]
]

{ #category : 'converting' }
String >> initialIntegerOrNil [
	^ self startsWithDigit ifTrue: [ self integerAt: 1 ]
]

{ #category : 'converting' }
String >> numericSuffix [
	^ self stemAndNumericSuffix last
]

{ #category : 'converting' }
String >> stemAndNumericSuffix [
	| stem |
	stem := self trimRight: [ :each | each isDigit ].
	^ { stem. self integerAt: stem size + 1 }
]

{ #category : 'converting' }
String >> romanNumber [
	| total largest |
	(self beginsWith: '-') ifTrue: [ ^ self allButFirst romanNumber negated ].
	total := largest := 0.
	self reverseDo: [ :each |
		| worth |
		worth := #( 1 5 10 50 100 500 1000 )
			at: ('IVXLCDM' indexOf: each asUppercase)
			ifAbsent: [ ^ self error: 'Not a Roman numeral: ' , self ].
		total := worth < largest ifTrue: [ total - worth ] ifFalse: [ total + worth ].
		largest := largest max: worth ].
	^ total
]

{ #category : 'converting' }
String >> translated [
	"There are no catalogues of messages, so every text is its own translation."
	^ self
]

{ #category : 'converting' }
String >> translatedTo: aLocale [
	^ self translated
]

{ #category : 'converting' }
String >> asByteString [
	^ self asOctetString
]

{ #category : 'arithmetic' }
String >> + other [
	^ other adaptToString: self andSend: #+
]

{ #category : 'arithmetic' }
String >> - other [
	^ other adaptToString: self andSend: #-
]

{ #category : 'arithmetic' }
String >> * other [
	^ other adaptToString: self andSend: #*
]

{ #category : 'arithmetic' }
String >> / other [
	^ other adaptToString: self andSend: #/
]

{ #category : 'arithmetic' }
String >> // other [
	^ other adaptToString: self andSend: #//
]

{ #category : 'arithmetic' }
String >> \\ other [
	^ other adaptToString: self andSend: #\\
]

{ #category : 'arithmetic' }
String >> adaptToString: aString andSend: selector [
	^ (aString asNumber perform: selector with: self asNumber) printString
]

{ #category : 'arithmetic' }
String >> adaptToNumber: aNumber andSend: selector [
	^ aNumber perform: selector with: self asNumber
]

{ #category : 'selectors' }
String >> numArgs [
	"How many arguments a selector of this spelling takes, or -1 if it is no selector."
	self isEmpty ifTrue: [ ^ -1 ].
	(self allSatisfy: [ :each | each isSpecial ]) ifTrue: [ ^ 1 ].
	self endsWithAColon ifFalse: [ ^ self isIdentifier ifTrue: [ 0 ] ifFalse: [ -1 ] ].
	^ (($: split: self allButLast) allSatisfy: [ :each | each isIdentifier ])
		ifTrue: [ self occurrencesOf: $: ]
		ifFalse: [ -1 ]
]

{ #category : 'selectors' }
String >> isIdentifier [
	^ self notEmpty and: [
		self first isDigit not and: [ self allSatisfy: [ :each | each isAlphaNumeric or: [ each == $_ ] ] ] ]
]

{ #category : 'selectors' }
String >> isValidSelector [
	^ self numArgs >= 0
]

{ #category : 'selectors' }
String >> isLiteralSymbol [
	^ self isValidSelector
]

{ #category : 'selectors' }
String >> isValidGlobalName [
	^ self isIdentifier and: [ self first isUppercase ]
]

{ #category : 'selectors' }
String >> isPatternVariable [
	^ self keywords anySatisfy: [ :each | each beginsWith: '`' ]
]

{ #category : 'selectors' }
String >> keywords [
	^ (self piecesCutWhere: [ :each :following | each == $: ]) asArray
]

{ #category : 'splitting and joining' }
String >> join: parts [
	^ self joinStrings: (parts asArray collect: [ :each | each asString ])
]

{ #category : 'splitting and joining' }
String >> substrings [
	^ self substrings: (Whitespace ifNil: [ Whitespace := String withAll: Character separators ])
]

{ #category : 'splitting and joining' }
String >> substrings: separators [
	separators isCharacter ifTrue: [ ^ self substrings: separators asString ].
	^ self piecesBetween: separators keepingEmpty: false
]

{ #category : 'splitting and joining' }
String >> findTokens: delimiters [
	"The non-empty runs between delimiters, which is a Character or a collection of them."
	^ (self substrings: delimiters) asOrderedCollection
]

{ #category : 'splitting and joining' }
String >> findTokens: delimiters includes: aString [
	^ (self findTokens: delimiters) detect: [ :each | each includesSubstring: aString ] ifNone: [ nil ]
]

{ #category : 'splitting and joining' }
String >> findTokens: delimiters keep: keepers [
	"Like findTokens:, but each delimiter that is among keepers is a token too."
	| tokens start |
	tokens := OrderedCollection new.
	start := 1.
	[ start <= self size ] whileTrue: [
		| end |
		end := self findDelimiters: delimiters startingAt: start.
		end > start ifTrue: [ tokens add: (self copyFrom: start to: end - 1) ].
		(end <= self size and: [ keepers includes: (self at: end) ]) ifTrue: [ tokens add: (self at: end) asString ].
		start := end + 1 ].
	^ tokens
]

{ #category : 'splitting and joining' }
String >> findTokens: delimiters escapedBy: quotes [
	"Splits as in CSV: empty tokens count, quotes hide delimiters, and a doubled quote stands for itself."
	| ends marks in tokens |
	ends := delimiters isCharacter ifTrue: [ { delimiters } ] ifFalse: [ delimiters ifNil: [ #(  ) ] ].
	marks := quotes isCharacter ifTrue: [ { quotes } ] ifFalse: [ quotes ifNil: [ #(  ) ] ].
	in := self readStream.
	tokens := OrderedCollection new.
	[ in atEnd ] whileFalse: [ tokens add: (self tokenFrom: in upToAnyOf: ends quotes: marks) ].
	(tokens notEmpty and: [ tokens last isEmpty ]) ifTrue: [ tokens removeLast ].
	^ tokens
]

{ #category : 'splitting and joining' }
String >> findBetweenSubstrings: delimiters [
	| tokens start |
	tokens := OrderedCollection new.
	start := 1.
	[ (start := self skipAnySubstring: delimiters startingAt: start) <= self size ] whileTrue: [
		| end |
		end := self findAnySubstring: delimiters startingAt: start.
		tokens add: (self copyFrom: start to: end - 1).
		start := end ].
	^ tokens
]

{ #category : 'splitting and joining' }
String >> splitCamelCase [
	^ self piecesCutWhere: [ :each :following | following isUppercase and: [ each isUppercase not ] ]
]

{ #category : 'splitting and joining' }
String >> split: aSequence [
	^ (self size = 1 and: [ aSequence isString ])
		ifTrue: [ (aSequence piecesBetween: self keepingEmpty: true) asOrderedCollection ]
		ifFalse: [ super split: aSequence ]
]

{ #category : 'lines' }
String >> lineIndicesDo: aBlock [
	"Gives aBlock the start of each line, its end, and its end with the CR, LF or CRLF."
	| start end |
	start := 1.
	[ start <= self size ] whileTrue: [
		| last |
		end := start.
		[ end > self size or: [ (self at: end) isLineEnding ] ] whileFalse: [ end := end + 1 ].
		last := (end < self size and: [ (self at: end) == Character cr and: [ (self at: end + 1) == Character lf ] ])
			ifTrue: [ end + 1 ]
			ifFalse: [ end min: self size ].
		aBlock value: start value: end - 1 value: last.
		start := last + 1 ]
]

{ #category : 'lines' }
String >> linesDo: aBlock [
	self lines do: aBlock
]

{ #category : 'lines' }
String >> lines [
	<primitive: 'stringLines'>
	^ Array streamContents: [ :out |
		self lineIndicesDo: [ :start :end :last | out nextPut: (self copyFrom: start to: end) ] ]
]

{ #category : 'lines' }
String >> lineCount [
	^ self lines size
]

{ #category : 'lines' }
String >> lineNumber: index [
	^ self lines at: index ifAbsent: [ nil ]
]

{ #category : 'lines' }
String >> lineCorrespondingToIndex: index [
	self lineIndicesDo: [ :start :end :last | index <= last ifTrue: [ ^ self copyFrom: start to: end ] ].
	^ String new
]

{ #category : 'lines' }
String >> lineNumberCorrespondingToIndex: index [
	| number |
	number := 0.
	self lineIndicesDo: [ :start :end :last |
		number := number + 1.
		index <= last ifTrue: [ ^ number ] ].
	^ number
]

{ #category : 'lines' }
String >> withLineEndings: ending [
	^ String new: self size streamContents: [ :out |
		self lineIndicesDo: [ :start :end :last |
			out next: end - start + 1 putAll: self startingAt: start.
			last > end ifTrue: [ out nextPutAll: ending ] ] ]
]

{ #category : 'lines' }
String >> withUnixLineEndings [
	^ self withLineEndings: String lf
]

{ #category : 'lines' }
String >> withPlatformLineEndings [
	^ self withUnixLineEndings
]

{ #category : 'lines' }
String >> withInternalLineEndings [
	^ self withLineEndings: String cr
]

{ #category : 'lines' }
String >> withSqueakLineEndings [
	^ self withInternalLineEndings
]

{ #category : 'lines' }
String >> withInternetLineEndings [
	^ self withLineEndings: String crlf
]

{ #category : 'lines' }
String >> withCRs [
	^ self copyReplaceAll: '\' with: String cr
]

{ #category : 'lines' }
String >> withoutTrailingNewlines [
	^ self trimRight: [ :each | each isLineEnding ]
]

{ #category : 'trimming' }
String >> trim [
	^ self trimBoth
]

{ #category : 'trimming' }
String >> trimmed [
	^ self trimBoth
]

{ #category : 'trimming' }
String >> trimBoth [
	^ self trimBoth: [ :each | each isSeparator ]
]

{ #category : 'trimming' }
String >> trimLeft [
	^ self trimLeft: [ :each | each isSeparator ]
]

{ #category : 'trimming' }
String >> trimRight [
	^ self trimRight: [ :each | each isSeparator ]
]

{ #category : 'trimming' }
String >> trimBoth: aBlock [
	^ self trimLeft: aBlock right: aBlock
]

{ #category : 'trimming' }
String >> trimLeft: aBlock [
	^ self trimLeft: aBlock right: [ :each | false ]
]

{ #category : 'trimming' }
String >> trimRight: aBlock [
	^ self trimLeft: [ :each | false ] right: aBlock
]

{ #category : 'trimming' }
String >> trimLeft: leftBlock right: rightBlock [
	| start stop |
	start := 1.
	stop := self size.
	[ start <= stop and: [ leftBlock value: (self at: start) ] ] whileTrue: [ start := start + 1 ].
	[ start <= stop and: [ rightBlock value: (self at: stop) ] ] whileTrue: [ stop := stop - 1 ].
	^ self copyFrom: start to: stop
]

{ #category : 'trimming' }
String >> withBlanksTrimmed [
	^ self trimBoth
]

{ #category : 'trimming' }
String >> withoutLeadingBlanks [
	^ self trimLeft
]

{ #category : 'trimming' }
String >> withoutTrailingBlanks [
	^ self trimRight
]

{ #category : 'padding' }
String >> padLeftTo: size [
	^ self padLeftTo: size with: Character space
]

{ #category : 'padding' }
String >> padLeftTo: size with: aCharacter [
	^ (String new: (size - self size max: 0) withAll: aCharacter) , self
]

{ #category : 'padding' }
String >> padRightTo: size [
	^ self padRightTo: size with: Character space
]

{ #category : 'padding' }
String >> padRightTo: size with: aCharacter [
	^ self asString , (String new: (size - self size max: 0) withAll: aCharacter)
]

{ #category : 'padding' }
String >> surroundedBy: aString [
	^ aString , self , aString
]

{ #category : 'padding' }
String >> surroundedBySingleQuotes [
	^ self surroundedBy: ''''
]

{ #category : 'padding' }
String >> truncateTo: size [
	^ self truncatedToSize: size
]

{ #category : 'padding' }
String >> truncateWithElipsisTo: size [
	^ self size <= size ifTrue: [ self ] ifFalse: [ (self first: (size - 3 max: 0)) , '...' ]
]

{ #category : 'padding' }
String >> contractTo: size [
	"At most size characters, with dots in the place of the middle."
	| kept |
	self size <= size ifTrue: [ ^ self ].
	size < 5 ifTrue: [ ^ self first: size ].
	kept := size - 3.
	^ (self first: kept - (kept // 2)) , '...' , (self last: kept // 2)
]

{ #category : 'printing' }
String >> printOn: aStream [
	self storeOn: aStream
]

{ #category : 'printing' }
String >> storeOn: aStream [
	self putOn: aStream quotedBy: $'
]

{ #category : 'printing' }
String >> displayString [
	^ self asString
]

{ #category : 'printing' }
String >> displayStringOn: aStream [
	aStream nextPutAll: self
]

{ #category : 'printing' }
String >> putOn: aStream [
	aStream nextPutAll: self
]

{ #category : 'private' }
String >> putOn: aStream quotedBy: quote [
	aStream nextPut: quote.
	self do: [ :each |
		each == quote ifTrue: [ aStream nextPut: quote ].
		aStream nextPut: each ].
	aStream nextPut: quote
]

{ #category : 'private' }
String >> holdsSequence: aSequence at: start [
	<primitive: 'stringHoldsAt'>
	^ super holdsSequence: aSequence at: start
]

{ #category : 'private' }
String >> convertFrom: start to: stop with: source startingAt: sourceStart [
	"Copies between strings of different widths, and from other collections."
	<primitive: 'stringConvert'>
	source class == ByteArray ifTrue: [
		^ self replaceFrom: start to: stop with: source asString startingAt: sourceStart ].
	0 to: stop - start do: [ :offset | self at: start + offset put: (source at: sourceStart + offset) ]
]

{ #category : 'private' }
String >> groupOf: elements [
	^ String withAll: elements
]

{ #category : 'private' }
String >> integerAt: start [
	| end result |
	end := start.
	[ end <= self size and: [ (self at: end) isDigit ] ] whileTrue: [ end := end + 1 ].
	(end - start > 18 and: [ self isByteString ]) ifTrue: [ ^ (self copyFrom: start to: end - 1) asNumber ].
	result := 0.
	start to: end - 1 do: [ :index | result := result * 10 + (self at: index) digitValue ].
	^ result
]

{ #category : 'private' }
String >> piecesBetween: separators keepingEmpty: aBoolean [
	<primitive: 'stringSplit'>
	| start |
	start := 1.
	^ Array streamContents: [ :pieces |
		[ start <= (self size + 1) ] whileTrue: [
			| end |
			end := self findDelimiters: separators startingAt: start.
			(aBoolean or: [ end > start ]) ifTrue: [ pieces nextPut: (self copyFrom: start to: end - 1) ].
			start := end + 1 ] ]
]

{ #category : 'private' }
String >> tokenFrom: in upToAnyOf: delimiters quotes: quotes [
	^ String streamContents: [ :out |
		| each |
		[ (each := in next) isNil or: [ delimiters includes: each ] ] whileFalse: [
			(quotes includes: each)
				ifTrue: [ out nextPutAll: (in skip: -1; nextDelimited: each) ]
				ifFalse: [ out nextPut: each ] ] ]
]

{ #category : 'private' }
String >> joinStrings: anArray [
	<primitive: 'stringJoin'>
	^ String streamContents: [ :out |
		anArray do: [ :each | out nextPutAll: each ] separatedBy: [ out nextPutAll: self ] ]
]

"
A Unicode code point. Characters are immediate values, so equal ones are identical.
Tests on ASCII are decided here; the rest go to Unicode.
"
Class {
	#name : 'Character',
	#superclass : 'Magnitude',
	#type : 'immediate',
	#category : 'Collections-Strings',
	#package : 'Collections-Strings'
}

{ #category : 'instance creation' }
Character class >> value: anInteger [
	<primitive: 170>
	^ self primitiveFailed
]

{ #category : 'instance creation' }
Character class >> codePoint: anInteger [
	^ self value: anInteger
]

{ #category : 'instance creation' }
Character class >> digitValue: anInteger [
	"The digit that stands for anInteger, from 0 to 35."
	^ '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ' at: anInteger + 1
]

{ #category : 'instance creation' }
Character class >> new [
	^ self error: 'Characters are made with value:'
]

{ #category : 'constants' }
Character class >> maxVal [
	^ 16rFFFFFFFF
]

{ #category : 'constants' }
Character class >> null [
	^ self value: 0
]

{ #category : 'constants' }
Character class >> home [
	^ self value: 1
]

{ #category : 'constants' }
Character class >> enter [
	^ self value: 3
]

{ #category : 'constants' }
Character class >> end [
	^ self value: 4
]

{ #category : 'constants' }
Character class >> insert [
	^ self value: 5
]

{ #category : 'constants' }
Character class >> backspace [
	^ self value: 8
]

{ #category : 'constants' }
Character class >> tab [
	^ self value: 9
]

{ #category : 'constants' }
Character class >> lf [
	^ self value: 10
]

{ #category : 'constants' }
Character class >> linefeed [
	^ self lf
]

{ #category : 'constants' }
Character class >> pageUp [
	^ self value: 11
]

{ #category : 'constants' }
Character class >> pageDown [
	^ self value: 12
]

{ #category : 'constants' }
Character class >> newPage [
	^ self value: 12
]

{ #category : 'constants' }
Character class >> cr [
	^ self value: 13
]

{ #category : 'constants' }
Character class >> escape [
	^ self value: 27
]

{ #category : 'constants' }
Character class >> arrowLeft [
	^ self value: 28
]

{ #category : 'constants' }
Character class >> arrowRight [
	^ self value: 29
]

{ #category : 'constants' }
Character class >> arrowUp [
	^ self value: 30
]

{ #category : 'constants' }
Character class >> arrowDown [
	^ self value: 31
]

{ #category : 'constants' }
Character class >> space [
	^ self value: 32
]

{ #category : 'constants' }
Character class >> delete [
	^ self value: 127
]

{ #category : 'constants' }
Character class >> nbsp [
	^ self value: 160
]

{ #category : 'constants' }
Character class >> centeredDot [
	^ self value: 183
]

{ #category : 'constants' }
Character class >> euro [
	^ self value: 8364
]

{ #category : 'constants' }
Character class >> alphabet [
	^ 'abcdefghijklmnopqrstuvwxyz' copy
]

{ #category : 'constants' }
Character class >> separators [
	^ { self space. self cr. self tab. self lf. self newPage }
]

{ #category : 'constants' }
Character class >> specialCharacters [
	^ '+-/\*~<>=@,%|&?!·÷±×'
]

{ #category : 'constants' }
Character class >> allByteCharacters [
	^ String withAll: ((0 to: 255) collect: [ :code | self value: code ])
]

{ #category : 'constants' }
Character class >> constantNames [
	^ #( #null #home #enter #end #insert #backspace #tab #lf #pageUp #newPage #cr #escape #arrowLeft #arrowRight #arrowUp #arrowDown #space #delete #nbsp )
]

{ #category : 'accessing untypeable characters' }
Character class >> times [
	^ self value: 16rD7
]

{ #category : 'accessing untypeable characters' }
Character class >> divide [
	^ self value: 16rF7
]

{ #category : 'accessing untypeable characters' }
Character class >> plusOrMinus [
	^ self value: 16rB1
]

{ #category : 'accessing' }
Character >> asInteger [
	<primitive: 171>
	^ self primitiveFailed
]

{ #category : 'accessing' }
Character >> codePoint [
	^ self asInteger
]

{ #category : 'accessing' }
Character >> asciiValue [
	^ self asInteger
]

{ #category : 'accessing' }
Character >> charCode [
	^ self asInteger
]

{ #category : 'accessing' }
Character >> asUnicode [
	^ self asInteger
]

{ #category : 'accessing' }
Character >> digitValue [
	"0 to 9 for a digit, 10 to 35 for an ASCII letter of either case, otherwise -1."
	| code |
	code := self asInteger.
	(code >= 48 and: [ code <= 57 ]) ifTrue: [ ^ code - 48 ].
	code > 127 ifTrue: [ ^ Unicode digitValueOf: self ].
	^ self isLetter ifTrue: [ (code bitOr: 32) - 87 ] ifFalse: [ -1 ]
]

{ #category : 'accessing' }
Character >> characterSet [
	^ Unicode
]

{ #category : 'comparing' }
Character >> = other [
	^ self == other
]

{ #category : 'comparing' }
Character >> ~= other [
	^ self ~~ other
]

{ #category : 'comparing' }
Character >> hash [
	^ self asInteger
]

{ #category : 'comparing' }
Character >> < other [
	^ self asInteger < other asInteger
]

{ #category : 'comparing' }
Character >> > other [
	^ self asInteger > other asInteger
]

{ #category : 'comparing' }
Character >> <= other [
	^ self asInteger <= other asInteger
]

{ #category : 'comparing' }
Character >> >= other [
	^ self asInteger >= other asInteger
]

{ #category : 'comparing' }
Character >> sameAs: other [
	^ self asLowercase == other asLowercase
]

{ #category : 'testing' }
Character >> isCharacter [
	^ true
]

{ #category : 'testing' }
Character >> isLiteral [
	^ true
]

{ #category : 'testing' }
Character >> isSelfEvaluating [
	^ true
]

{ #category : 'testing' }
Character >> isAscii [
	^ self asInteger < 128
]

{ #category : 'testing' }
Character >> isOctetCharacter [
	^ self asInteger < 256
]

{ #category : 'testing' }
Character >> isDigit [
	| code |
	code := self asInteger.
	^ code < 128 ifTrue: [ code >= 48 and: [ code <= 57 ] ] ifFalse: [ Unicode isDigit: self ]
]

{ #category : 'testing' }
Character >> isLetter [
	| code |
	code := self asInteger bitOr: 32.
	^ code < 128 ifTrue: [ code >= 97 and: [ code <= 122 ] ] ifFalse: [ Unicode isLetter: self ]
]

{ #category : 'testing' }
Character >> isUppercase [
	| code |
	code := self asInteger.
	^ code < 128 ifTrue: [ code >= 65 and: [ code <= 90 ] ] ifFalse: [ Unicode isUppercase: self ]
]

{ #category : 'testing' }
Character >> isLowercase [
	| code |
	code := self asInteger.
	^ code < 128 ifTrue: [ code >= 97 and: [ code <= 122 ] ] ifFalse: [ Unicode isLowercase: self ]
]

{ #category : 'testing' }
Character >> isAlphaNumeric [
	^ self isLetter or: [ self isDigit ]
]

{ #category : 'testing' }
Character >> isSeparator [
	| code |
	code := self asInteger.
	^ code <= 32 and: [ code = 32 or: [ code >= 9 and: [ code <= 13 and: [ code ~= 11 ] ] ] ]
]

{ #category : 'testing' }
Character >> isLineEnding [
	^ self asInteger = 10 or: [ self asInteger = 13 ]
]

{ #category : 'testing' }
Character >> isVowel [
	^ 'aeiouAEIOU' includes: self
]

{ #category : 'testing' }
Character >> isSpecial [
	^ Character specialCharacters includes: self
]

{ #category : 'testing' }
Character >> isSafeForHTTP [
	^ self isAscii and: [ self isAlphaNumeric or: [ '.-_~' includes: self ] ]
]

{ #category : 'testing' }
Character >> tokenish [
	^ self isAlphaNumeric or: [ self == $_ or: [ self == $: ] ]
]

{ #category : 'testing' }
Character >> isControlOther [
	^ Unicode is: self in: #( #Cc )
]

{ #category : 'testing' }
Character >> isPunctuation [
	^ Unicode is: self in: #( #Pc #Pd #Ps #Pe #Pi #Pf #Po )
]

{ #category : 'testing' }
Character >> isDecimalDigit [
	^ self isDigit
]

{ #category : 'testing' }
Character >> isCasedLetter [
	^ Unicode is: self in: #( #Lu #Ll #Lt )
]

{ #category : 'testing' }
Character >> isTitlecaseLetter [
	^ Unicode is: self in: #( #Lt )
]

{ #category : 'testing' }
Character >> isNonspacingMark [
	^ Unicode is: self in: #( #Mn )
]

{ #category : 'testing' }
Character >> isSpaceSeparator [
	^ Unicode is: self in: #( #Zs )
]

{ #category : 'testing' }
Character >> isLineSeparator [
	^ Unicode is: self in: #( #Zl )
]

{ #category : 'testing' }
Character >> isParagraphSeparator [
	^ Unicode is: self in: #( #Zp )
]

{ #category : 'testing' }
Character >> isMathSymbol [
	^ Unicode is: self in: #( #Sm )
]

{ #category : 'testing' }
Character >> isCurrencySymbol [
	^ Unicode is: self in: #( #Sc )
]

{ #category : 'testing' }
Character >> isDashPunctuation [
	^ Unicode is: self in: #( #Pd )
]

{ #category : 'testing' }
Character >> isOpenPunctuation [
	^ Unicode is: self in: #( #Ps )
]

{ #category : 'testing' }
Character >> isClosePunctuation [
	^ Unicode is: self in: #( #Pe )
]

{ #category : 'converting' }
Character >> asCharacter [
	^ self
]

{ #category : 'converting' }
Character >> asUppercase [
	self asInteger > 127 ifTrue: [ ^ Unicode toUppercase: self ].
	^ self isLowercase ifTrue: [ Character value: self asInteger - 32 ] ifFalse: [ self ]
]

{ #category : 'converting' }
Character >> asLowercase [
	self asInteger > 127 ifTrue: [ ^ Unicode toLowercase: self ].
	^ self isUppercase ifTrue: [ Character value: self asInteger + 32 ] ifFalse: [ self ]
]

{ #category : 'converting' }
Character >> uppercase [
	^ self asUppercase
]

{ #category : 'converting' }
Character >> lowercase [
	^ self asLowercase
]

{ #category : 'converting' }
Character >> asString [
	| string |
	string := self asInteger < 256 ifTrue: [ ByteString new: 1 ] ifFalse: [ WideString new: 1 ].
	string at: 1 put: self.
	^ string
]

{ #category : 'converting' }
Character >> asSymbol [
	^ self asString asSymbol
]

{ #category : 'converting' }
Character >> asHTMLString [
	^ self asString asHTMLString
]

{ #category : 'converting' }
Character >> to: last [
	"An Array of the characters from the receiver to last."
	^ (self asInteger to: last asInteger) collect: [ :code | Character value: code ]
]

{ #category : 'converting' }
Character >> to: last do: aBlock [
	self asInteger to: last asInteger do: [ :code | aBlock value: (Character value: code) ]
]

{ #category : 'converting' }
Character >> join: parts [
	^ self asString join: parts
]

{ #category : 'converting' }
Character >> split: aSequence indicesDo: aBlock [
	| start end |
	start := 1.
	[ (end := aSequence indexOf: self startingAt: start) > 0 ] whileTrue: [
		aBlock value: start value: end - 1.
		start := end + 1 ].
	aBlock value: start value: aSequence size
]

{ #category : 'converting' }
Character >> split: aSequence [
	^ aSequence isString ifTrue: [ self asString split: aSequence ] ifFalse: [ super split: aSequence ]
]

{ #category : 'copying' }
Character >> shallowCopy [
	^ self
]

{ #category : 'copying' }
Character >> deepCopy [
	^ self
]

{ #category : 'printing' }
Character >> printOn: aStream [
	self isVisible ifTrue: [ ^ aStream nextPut: $$; nextPut: self ].
	aStream nextPutAll: 'Character '.
	self constantName
		ifNil: [ aStream nextPutAll: 'value: '; print: self asInteger ]
		ifNotNil: [ :name | aStream nextPutAll: name ]
]

{ #category : 'printing' }
Character >> storeOn: aStream [
	(self isVisible or: [ self constantName notNil ])
		ifTrue: [ self printOn: aStream ]
		ifFalse: [ aStream nextPut: $(; print: self; nextPut: $) ]
]

{ #category : 'printing' }
Character >> hex [
	^ '16r' , self printStringHex
]

{ #category : 'printing' }
Character >> printStringHex [
	^ self asInteger printStringBase: 16
]

{ #category : 'private' }
Character >> isVisible [
	| code |
	code := self asInteger.
	code <= 160 ifTrue: [ ^ code > 32 and: [ code < 127 ] ].
	^ code < 16rD800 or: [ code between: 16rE000 and: 16r10FFFF ]
]

{ #category : 'private' }
Character >> constantName [
	^ Character constantNames detect: [ :name | (Character perform: name) == self ] ifNone: [ nil ]
]

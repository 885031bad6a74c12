"
I read text as the elements of a literal array: numbers, strings, characters, symbols, true, false, nil,
byte arrays and nested arrays. I evaluate nothing, so the text need not be trusted.
"
Class {
	#name : 'LiteralReader',
	#superclass : 'Object',
	#instVars : [ 'stream' ],
	#category : 'System',
	#package : 'System'
}

{ #category : 'reading' }
LiteralReader class >> read: aString [
	^ (self new setStream: aString readStream) elementsUpTo: nil
]

{ #category : 'private' }
LiteralReader >> setStream: aStream [
	stream := aStream
]

{ #category : 'private' }
LiteralReader >> elementsUpTo: closerOrNil [
	| elements |
	elements := OrderedCollection new.
	[ self skipBlanks. stream peek == closerOrNil ] whileFalse: [ elements add: self nextElement ].
	stream next.
	^ elements asArray
]

{ #category : 'private' }
LiteralReader >> skipBlanks [
	[ stream skipSeparators. stream peekFor: $" ] whileTrue: [ [ self nextCharacter == $" ] whileFalse ]
]

{ #category : 'private' }
LiteralReader >> nextCharacter [
	^ stream next ifNil: [ self error: 'the text ends inside a literal' ]
]

{ #category : 'private' }
LiteralReader >> nextElement [
	| first isNumber |
	first := self nextCharacter.
	first == $( ifTrue: [ ^ self elementsUpTo: $) ].
	first == $) ifTrue: [ ^ self error: 'a parenthesis closes nothing' ].
	first == $' ifTrue: [ ^ self restOfString ].
	first == $$ ifTrue: [ ^ self nextCharacter ].
	first == $# ifTrue: [ ^ self afterHash ].
	isNumber := (first == $- ifTrue: [ stream peek ifNil: [ first ] ] ifFalse: [ first ]) isDigit.
	stream skip: -1.
	^ isNumber ifTrue: [ Number readFrom: stream ] ifFalse: [ self valueOfWord: self nextSymbol ]
]

{ #category : 'private' }
LiteralReader >> valueOfWord: aSymbol [
	^ #( true false nil ) at: (#( #true #false #nil ) indexOf: aSymbol) ifAbsent: [ aSymbol ]
]

{ #category : 'private' }
LiteralReader >> afterHash [
	(stream peekFor: $() ifTrue: [ ^ self elementsUpTo: $) ].
	(stream peekFor: $[) ifTrue: [ ^ (self elementsUpTo: $]) asByteArray ].
	(stream peekFor: $') ifTrue: [ ^ self restOfString asSymbol ].
	^ self nextSymbol
]

{ #category : 'private' }
LiteralReader >> restOfString [
	| each |
	^ String streamContents: [ :out |
		[ (each := self nextCharacter) ~~ $' or: [ stream peekFor: $' ] ] whileTrue: [ out nextPut: each ] ]
]

{ #category : 'private' }
LiteralReader >> nextSymbol [
	"A name with its colons, a run of operator characters, or any other character alone."
	| first continues |
	first := self nextCharacter.
	continues := (first isLetter or: [ first == $_ ])
		ifTrue: [ [ :each | each isAlphaNumeric or: [ '_:' includes: each ] ] ]
		ifFalse: [ [ :each | first isSpecial and: [ each isSpecial ] ] ].
	^ (String streamContents: [ :out |
		out nextPut: first.
		[ stream atEnd not and: [ continues value: stream peek ] ] whileTrue: [ out nextPut: stream next ] ]) asSymbol
]

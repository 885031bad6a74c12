"
Reads what a user types. At a terminal there is editing, history and completion. An input goes on for as many lines as it needs to be complete.
"
Class {
	#name : 'LineReader',
	#superclass : 'Object',
	#instVars : [ 'isAtTerminal' ],
	#package : 'Debugger-Terminal'
}

{ #category : 'testing' }
LineReader class >> isAtTerminal [
	<primitive: 'terminalIsPresent'>
	^ false
]

{ #category : 'testing' }
LineReader >> isAtTerminal [
	^ isAtTerminal
]

{ #category : 'testing' }
LineReader >> isComplete: source [
	"Whether every bracket, string and comment is closed, and no operand is missing at the end."
	| stream depth last |
	stream := source readStream.
	depth := 0.
	last := $..
	[ stream atEnd ] whileFalse: [
		| next |
		next := stream next.
		(next == $' or: [ next == $" ]) ifTrue: [ (stream skipTo: next) ifFalse: [ ^ false ] ].
		next == $$ ifTrue: [ stream next ].
		next == $# ifTrue: [ [ stream atEnd not and: [ stream peek isAlphaNumeric or: [ self isOperator: stream peek ] ] ] whileTrue: [ stream next ] ].
		('([{' includes: next) ifTrue: [ depth := depth + 1 ].
		(')]}' includes: next) ifTrue: [ depth := depth - 1 ].
		(next isSeparator or: [ next == $" ]) ifFalse: [ last := next ] ].
	^ depth < 0 or: [ depth = 0 and: [ (last == $; or: [ self isOperator: last ]) not ] ]
]

{ #category : 'initialization' }
LineReader >> initialize [
	isAtTerminal := self class isAtTerminal
]

{ #category : 'reading' }
LineReader >> read: prompt completing: names while: isUnfinished [
	"Answers nil at the end of input. Ctrl-C drops what has been typed, and answers an empty String."
	| input line |
	input := (self readLine: prompt completing: names) ifNil: [ ^ nil ].
	[ input ~~ false and: [ isUnfinished value: input ] ] whileTrue: [
		line := self readLine: (prompt ifNotEmpty: [ '... ' padLeftTo: prompt size ]) completing: names.
		line ifNil: [ ^ input ].
		input := line == false ifTrue: [ false ] ifFalse: [ input , String lf , line ] ].
	input == false ifTrue: [ ^ '' ].
	(isAtTerminal and: [ input trimBoth notEmpty ]) ifTrue: [ self remember: input ].
	^ input
]

{ #category : 'writing' }
LineReader >> paint: aString with: code [
	"code is that of an ANSI attribute."
	| escape |
	(isAtTerminal and: [ (OSEnvironment current at: 'NO_COLOR' ifAbsent: [ '' ]) isEmpty and: [
		(OSEnvironment current at: 'TERM' ifAbsent: [ '' ]) ~= 'dumb' ] ]) ifFalse: [ ^ aString ].
	escape := Character escape asString.
	^ escape , '[' , code , 'm' , aString , escape , '[0m'
]

{ #category : 'private' }
LineReader >> isOperator: aCharacter [
	^ '+-*/\<>=~,@%&?:' includes: aCharacter
]

{ #category : 'private' }
LineReader >> readLine: prompt completing: names [
	Stdio stdout flush.
	isAtTerminal ifTrue: [ ^ self edit: prompt completing: (self globalNames addAll: names; asArray) ].
	Stdio stdout nextPutAll: prompt; flush.
	^ Stdio stdin atEnd ifFalse: [ Stdio stdin nextLine ]
]

{ #category : 'private' }
LineReader >> globalNames [
	| names |
	names := Smalltalk keys asOrderedCollection.
	names addAll: #( self super thisContext true false nil ).
	Smalltalk allClassesDo: [ :class | names addAll: class selectors; addAll: class class selectors ].
	^ names
]

{ #category : 'private' }
LineReader >> edit: prompt completing: names [
	"Answers the line, false for Ctrl-C, or nil."
	<primitive: 'terminalReadLine'>
	^ nil
]

{ #category : 'private' }
LineReader >> remember: aString [
	<primitive: 'terminalRemember'>
	^ self
]

"
Reads characters from another stream, leaving out /* … */ and // … comments, the latter with their line's ending.
quote is the character that will end the string being read, within which nothing is a comment.
"
Class {
	#name : 'STONCStyleCommentsSkipStream',
	#superclass : 'Stream',
	#instVars : [
		'stream',
		'peeked',
		'quote',
		'isEscaped'
	],
	#category : 'STON',
	#package : 'STON'
}

{ #category : 'instance creation' }
STONCStyleCommentsSkipStream class >> on: aStream [
	^ self new on: aStream
]

{ #category : 'initialization' }
STONCStyleCommentsSkipStream >> on: aStream [
	stream := aStream.
	isEscaped := false
]

{ #category : 'accessing' }
STONCStyleCommentsSkipStream >> wrappedStream [
	^ stream
]

{ #category : 'accessing' }
STONCStyleCommentsSkipStream >> position [
	^ stream position
]

{ #category : 'accessing' }
STONCStyleCommentsSkipStream >> collectionSpecies [
	^ String
]

{ #category : 'testing' }
STONCStyleCommentsSkipStream >> atEnd [
	^ self peek isNil
]

{ #category : 'reading' }
STONCStyleCommentsSkipStream >> peek [
	^ peeked ifNil: [ peeked := self nextOutsideComments ]
]

{ #category : 'reading' }
STONCStyleCommentsSkipStream >> next [
	| character |
	character := self peek.
	peeked := nil.
	^ character
]

{ #category : 'reading' }
STONCStyleCommentsSkipStream >> peekFor: aCharacter [
	^ (self atEnd not and: [ self peek = aCharacter ]) ifTrue: [ self next. true ] ifFalse: [ false ]
]

{ #category : 'reading' }
STONCStyleCommentsSkipStream >> next: count [
	^ self takeWhile: [ :out | out position < count ]
]

{ #category : 'reading' }
STONCStyleCommentsSkipStream >> upToEnd [
	^ self takeWhile: [ :out | true ]
]

{ #category : 'reading' }
STONCStyleCommentsSkipStream >> upTo: aCharacter [
	^ self takeWhile: [ :out | (self peekFor: aCharacter) not ]
]

{ #category : 'reading' }
STONCStyleCommentsSkipStream >> nextLine [
	self atEnd ifTrue: [ ^ nil ].
	^ self takeWhile: [ :out | ((self peekFor: Character cr) | (self peekFor: Character lf)) not ]
]

{ #category : 'reading' }
STONCStyleCommentsSkipStream >> readInto: aString startingAt: start count: count [
	| part |
	part := self next: count.
	aString replaceFrom: start to: start + part size - 1 with: part startingAt: 1.
	^ part size
]

{ #category : 'reading' }
STONCStyleCommentsSkipStream >> skip: count [
	self next: count
]

{ #category : 'reading' }
STONCStyleCommentsSkipStream >> skipSeparators [
	self takeWhile: [ :out | self peek isSeparator ]
]

{ #category : 'closing' }
STONCStyleCommentsSkipStream >> close [
	stream close
]

{ #category : 'private' }
STONCStyleCommentsSkipStream >> takeWhile: aBlock [
	^ String streamContents: [ :out | [ self atEnd not and: [ aBlock value: out ] ] whileTrue: [ out nextPut: self next ] ]
]

{ #category : 'private' }
STONCStyleCommentsSkipStream >> nextOutsideComments [
	| character |
	[ (character := stream next) == $/ and: [ quote isNil and: [ self skipComment ] ] ] whileTrue.
	quote
		ifNil: [ (character == $' or: [ character == $" ]) ifTrue: [ quote := character ] ]
		ifNotNil: [
			(character == quote and: [ isEscaped not ]) ifTrue: [ quote := nil ].
			isEscaped := character == $\ and: [ isEscaped not ] ].
	^ character
]

{ #category : 'private' }
STONCStyleCommentsSkipStream >> skipComment [
	"Answers whether the slash that was just read started one."
	(stream peekFor: $/) ifTrue: [ stream nextLine. ^ true ].
	(stream peekFor: $*) ifTrue: [ stream upToAll: '*/'. ^ true ].
	^ false
]

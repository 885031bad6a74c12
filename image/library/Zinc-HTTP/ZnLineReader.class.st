"
Reads the lines of a head from bytes or characters, as Latin-1, and refuses one that is too long.
"
Class {
	#name : 'ZnLineReader',
	#superclass : 'Object',
	#instVars : [
		'stream',
		'limit',
		'isStrict'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnLineReader class >> on: aStream [
	^ self new setStream: aStream
]

{ #category : 'accessing' }
ZnLineReader >> limit: anInteger [
	limit := anInteger
]

{ #category : 'accessing' }
ZnLineReader >> beStrict [
	"Each line must then end in CR LF, and have no other CR."
	isStrict := true
]

{ #category : 'reading' }
ZnLineReader >> nextLine [
	"Empty at the end."
	| line |
	line := String streamContents: [ :out |
		| code |
		[ stream atEnd ifTrue: [ self checkEnd. true ] ifFalse: [ (code := stream next asInteger) = 10 ] ] whileFalse: [
			out position > limit ifTrue: [ self tooLong ].
			out nextPut: (Character value: code) ] ].
	(isStrict and: [ line isEmpty or: [ (line indexOf: Character cr) ~= line size ] ]) ifTrue: [
		ZnParseError signal: 'A line must end in CR LF' ].
	line := line withoutSuffix: String cr.
	line size > limit ifTrue: [ self tooLong ].
	^ line
]

{ #category : 'private' }
ZnLineReader >> setStream: aStream [
	stream := aStream.
	limit := ZnConstants maximumLineLength.
	isStrict := false
]

{ #category : 'private' }
ZnLineReader >> checkEnd [
	isStrict ifTrue: [ ConnectionClosed signal: 'The message was cut short' ]
]

{ #category : 'private' }
ZnLineReader >> tooLong [
	ZnLineTooLong signal: 'A line has more than ' , limit printString , ' bytes'
]

"
Writes to another stream, making each CR, LF or CRLF one chosen line ending: LF unless told otherwise.
"
Class {
	#name : 'ZnNewLineWriterStream',
	#superclass : 'Stream',
	#instVars : [
		'stream',
		'lineEnding',
		'afterReturn'
	],
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'instance creation' }
ZnNewLineWriterStream class >> on: aStream [
	^ self basicNew setStream: aStream
]

{ #category : 'initialization' }
ZnNewLineWriterStream >> setStream: aStream [
	stream := aStream.
	afterReturn := false.
	self forLf
]

{ #category : 'initialization' }
ZnNewLineWriterStream >> forLf [
	lineEnding := String lf
]

{ #category : 'initialization' }
ZnNewLineWriterStream >> forCr [
	lineEnding := String cr
]

{ #category : 'initialization' }
ZnNewLineWriterStream >> forCrLf [
	lineEnding := String crlf
]

{ #category : 'initialization' }
ZnNewLineWriterStream >> forPlatformLineEnding [
	self forLf
]

{ #category : 'writing' }
ZnNewLineWriterStream >> nextPut: aCharacter [
	(aCharacter == Character cr or: [ aCharacter == Character lf ])
		ifTrue: [ (afterReturn and: [ aCharacter == Character lf ]) ifFalse: [ self newLine ] ]
		ifFalse: [ stream nextPut: aCharacter ].
	afterReturn := aCharacter == Character cr.
	^ aCharacter
]

{ #category : 'writing' }
ZnNewLineWriterStream >> newLine [
	stream nextPutAll: lineEnding
]

{ #category : 'writing' }
ZnNewLineWriterStream >> flush [
	stream flush
]

{ #category : 'writing' }
ZnNewLineWriterStream >> close [
	stream close
]

{ #category : 'accessing' }
ZnNewLineWriterStream >> wrappedStream [
	^ stream
]

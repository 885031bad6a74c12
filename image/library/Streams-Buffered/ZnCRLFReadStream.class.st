"
Reads bytes from another stream, with each CR, LF or CRLF made a CRLF, as mail and other protocols want it.
"
Class {
	#name : 'ZnCRLFReadStream',
	#superclass : 'WrappingStream',
	#instVars : [
		'owesLineFeed'
	],
	#category : 'Streams-Buffered',
	#package : 'Streams-Buffered'
}

{ #category : 'initialization' }
ZnCRLFReadStream >> on: aStream [
	super on: aStream.
	owesLineFeed := false
]

{ #category : 'reading' }
ZnCRLFReadStream >> atEnd [
	^ owesLineFeed not and: [ stream atEnd ]
]

{ #category : 'reading' }
ZnCRLFReadStream >> peek [
	owesLineFeed ifTrue: [ ^ 10 ].
	^ stream peek = 10 ifTrue: [ 13 ] ifFalse: [ stream peek ]
]

{ #category : 'reading' }
ZnCRLFReadStream >> next [
	| byte |
	owesLineFeed ifTrue: [ owesLineFeed := false. ^ 10 ].
	byte := stream next.
	(byte = 13 and: [ stream peek = 10 ]) ifTrue: [ stream next ].
	owesLineFeed := byte = 13 or: [ byte = 10 ].
	^ owesLineFeed ifTrue: [ 13 ] ifFalse: [ byte ]
]

{ #category : 'reading' }
ZnCRLFReadStream >> next: count [
	^ ByteArray streamContents: [ :out | [ out position = count or: [ self atEnd ] ] whileFalse: [ out nextPut: self next ] ]
]

"
Reads no more than so many elements of another stream.
"
Class {
	#name : 'ZnLimitedReadStream',
	#superclass : 'ZnBodyReadStream',
	#instVars : [
		'remaining',
		'isExact'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnLimitedReadStream class >> on: aStream limit: count [
	^ (self on: aStream) setLimit: count exact: false
]

{ #category : 'instance creation' }
ZnLimitedReadStream class >> on: aStream exactly: count [
	"An earlier end is an error."
	^ (self on: aStream) setLimit: count exact: true
]

{ #category : 'private' }
ZnLimitedReadStream >> setLimit: count exact: aBoolean [
	remaining := count.
	isExact := aBoolean.
	isFinished := count = 0
]

{ #category : 'private' }
ZnLimitedReadStream >> nextPiece [
	| next |
	next := (self takeAtMost: remaining) ifNil: [ ^ isExact ifTrue: [ self cutShort ] ].
	isFinished := (remaining := remaining - next size) = 0.
	^ next
]

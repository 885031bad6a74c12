"
Takes bytes and characters alike, as Latin-1, and gives another stream the kind that it holds.
"
Class {
	#name : 'ZnBivalentWriteStream',
	#superclass : 'Stream',
	#instVars : [
		'stream',
		'isBinary'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnBivalentWriteStream class >> on: aStream [
	^ self basicNew setStream: aStream
]

{ #category : 'instance creation' }
ZnBivalentWriteStream class >> for: aStream [
	"The stream itself, if it takes both kinds already."
	^ ((aStream isKindOf: BufferedSocketStream) or: [ aStream class == self ]) ifTrue: [ aStream ] ifFalse: [ self on: aStream ]
]

{ #category : 'testing' }
ZnBivalentWriteStream >> isBinary [
	^ true
]

{ #category : 'writing' }
ZnBivalentWriteStream >> nextPut: anElement [
	stream nextPut: (isBinary ifTrue: [ anElement asInteger ] ifFalse: [ anElement asCharacter ])
]

{ #category : 'writing' }
ZnBivalentWriteStream >> nextPutAll: elements [
	stream nextPutAll: (isBinary ifTrue: [ elements asByteArray ] ifFalse: [ elements asString ])
]

{ #category : 'writing' }
ZnBivalentWriteStream >> next: count putAll: elements startingAt: start [
	self nextPutAll: (elements copyFrom: start to: start + count - 1)
]

{ #category : 'writing' }
ZnBivalentWriteStream >> flush [
	stream flush
]

{ #category : 'writing' }
ZnBivalentWriteStream >> close [
	stream close
]

{ #category : 'private' }
ZnBivalentWriteStream >> setStream: aStream [
	stream := aStream.
	isBinary := aStream isBinary
]

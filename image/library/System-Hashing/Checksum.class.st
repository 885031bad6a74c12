"
A short sum of bytes that shows accidental damage. Characters count by their low eight bits.
"
Class {
	#name : 'Checksum',
	#superclass : 'Object',
	#category : 'System-Hashing',
	#package : 'System-Hashing'
}

{ #category : 'summing' }
Checksum class >> update: sum from: start to: stop in: bytes [
	"The sum that goes on from sum over part of bytes."
	^ self subclassResponsibility
]

{ #category : 'private' }
Checksum class >> bytesOf: aSequence from: start to: stop [
	| part |
	part := (start = 1 and: [ stop = aSequence size ]) ifTrue: [ aSequence ] ifFalse: [ aSequence copyFrom: start to: stop ].
	^ (part class == ByteArray or: [ part class == ByteString ])
		ifTrue: [ part ]
		ifFalse: [ part collect: [ :each | each asInteger bitAnd: 255 ] as: ByteArray ]
]

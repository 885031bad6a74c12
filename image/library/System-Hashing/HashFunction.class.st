"
A digest of bytes, or of a String's bytes. A subclass supplies hashStream: and, on its class side, blockSize and hashSize.
state is for the subclass's sums so far.
"
Class {
	#name : 'HashFunction',
	#superclass : 'Object',
	#instVars : [
		'state'
	],
	#category : 'System-Hashing',
	#package : 'System-Hashing'
}

{ #category : 'hashing' }
HashFunction class >> hashMessage: bytesOrString [
	^ self new hashMessage: bytesOrString
]

{ #category : 'hashing' }
HashFunction class >> hashStream: aStream [
	^ self new hashStream: aStream
]

{ #category : 'accessing' }
HashFunction class >> blockSize [
	"How many bytes go into each round."
	^ self subclassResponsibility
]

{ #category : 'accessing' }
HashFunction class >> hashSize [
	"How many bytes a digest has."
	^ self subclassResponsibility
]

{ #category : 'accessing' }
HashFunction >> blockSize [
	^ self class blockSize
]

{ #category : 'accessing' }
HashFunction >> hashSize [
	^ self class hashSize
]

{ #category : 'hashing' }
HashFunction >> hashMessage: bytesOrString [
	"Answers a ByteArray."
	^ self hashStream: bytesOrString asByteArray readStream
]

{ #category : 'hashing' }
HashFunction >> hashStream: aStream [
	^ self subclassResponsibility
]

{ #category : 'hashing' }
HashFunction >> doubleHashMessage: bytesOrString [
	^ self hashMessage: (self hashMessage: bytesOrString)
]

{ #category : 'hashing' }
HashFunction >> doubleHashStream: aStream [
	^ self hashMessage: (self hashStream: aStream)
]

{ #category : 'converting' }
HashFunction >> hmac [
	^ HMAC new setHash: self
]

"
A digest that only the holders of a key can make (RFC 2104). key is padded to the hash function's block.
	(HMAC on: SHA256) key: secret; digestMessage: bytes
"
Class {
	#name : 'HMAC',
	#superclass : 'Object',
	#instVars : [
		'hash',
		'key'
	],
	#category : 'System-Hashing',
	#package : 'System-Hashing'
}

{ #category : 'instance creation' }
HMAC class >> on: aHashFunctionClass [
	^ self new setHash: aHashFunctionClass new
]

{ #category : 'initialization' }
HMAC >> setHash: aHashFunction [
	hash := aHashFunction
]

{ #category : 'initialization' }
HMAC >> key: bytesOrString [
	| bytes |
	bytes := bytesOrString asByteArray.
	bytes size > hash blockSize ifTrue: [ bytes := hash hashMessage: bytes ].
	key := (ByteArray new: hash blockSize) replaceFrom: 1 to: bytes size with: bytes startingAt: 1; yourself
]

{ #category : 'initialization' }
HMAC >> destroy [
	"Overwrites my copy of the key."
	key ifNotNil: [ key destroy ].
	key := nil
]

{ #category : 'accessing' }
HMAC >> digestSize [
	^ hash hashSize
]

{ #category : 'hashing' }
HMAC >> digestMessage: bytesOrString [
	key ifNil: [ ^ self error: 'An HMAC needs a key' ].
	^ self digestOf: (self digestOf: bytesOrString asByteArray afterKeyXor: 16r36) afterKeyXor: 16r5C
]

{ #category : 'printing' }
HMAC >> printOn: aStream [
	aStream nextPutAll: 'HMAC-'; nextPutAll: hash className
]

{ #category : 'private' }
HMAC >> digestOf: bytes afterKeyXor: mask [
	^ hash hashMessage: (key collect: [ :each | each bitXor: mask ]) , bytes
]

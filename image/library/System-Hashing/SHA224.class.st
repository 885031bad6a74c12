"
The 224-bit digest of FIPS 180-4.
"
Class {
	#name : 'SHA224',
	#superclass : 'StandardHashFunction',
	#category : 'System-Hashing',
	#package : 'System-Hashing'
}

{ #category : 'accessing' }
SHA224 class >> blockSize [
	^ 64
]

{ #category : 'accessing' }
SHA224 class >> hashSize [
	^ 28
]

{ #category : 'private' }
SHA224 >> algorithm [
	^ #sha224
]

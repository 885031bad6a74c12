"
The 512-bit digest of FIPS 180-4.
"
Class {
	#name : 'SHA512',
	#superclass : 'StandardHashFunction',
	#category : 'System-Hashing',
	#package : 'System-Hashing'
}

{ #category : 'accessing' }
SHA512 class >> blockSize [
	^ 128
]

{ #category : 'accessing' }
SHA512 class >> hashSize [
	^ 64
]

{ #category : 'private' }
SHA512 >> algorithm [
	^ #sha512
]

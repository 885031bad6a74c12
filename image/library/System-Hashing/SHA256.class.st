"
The 256-bit digest of FIPS 180-4.
"
Class {
	#name : 'SHA256',
	#superclass : 'StandardHashFunction',
	#category : 'System-Hashing',
	#package : 'System-Hashing'
}

{ #category : 'accessing' }
SHA256 class >> blockSize [
	^ 64
]

{ #category : 'accessing' }
SHA256 class >> hashSize [
	^ 32
]

{ #category : 'private' }
SHA256 >> algorithm [
	^ #sha256
]

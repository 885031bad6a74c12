"
The 160-bit digest of FIPS 180-4. It is no longer safe against forgery.
"
Class {
	#name : 'SHA1',
	#superclass : 'StandardHashFunction',
	#category : 'System-Hashing',
	#package : 'System-Hashing'
}

{ #category : 'accessing' }
SHA1 class >> blockSize [
	^ 64
]

{ #category : 'accessing' }
SHA1 class >> hashSize [
	^ 20
]

{ #category : 'private' }
SHA1 >> algorithm [
	^ #sha1
]

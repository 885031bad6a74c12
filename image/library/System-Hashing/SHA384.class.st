"
The 384-bit digest of FIPS 180-4.
"
Class {
	#name : 'SHA384',
	#superclass : 'StandardHashFunction',
	#category : 'System-Hashing',
	#package : 'System-Hashing'
}

{ #category : 'accessing' }
SHA384 class >> blockSize [
	^ 128
]

{ #category : 'accessing' }
SHA384 class >> hashSize [
	^ 48
]

{ #category : 'private' }
SHA384 >> algorithm [
	^ #sha384
]

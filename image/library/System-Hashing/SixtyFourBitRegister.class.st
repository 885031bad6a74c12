"
A word of 64 bits, for ciphers and digests that are written in Smalltalk.
"
Class {
	#name : 'SixtyFourBitRegister',
	#superclass : 'FixedBitWidthRegister',
	#category : 'System-Hashing',
	#package : 'System-Hashing'
}

{ #category : 'private' }
SixtyFourBitRegister >> halfWidth [
	^ 32
]

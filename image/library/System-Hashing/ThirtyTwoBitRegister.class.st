"
A word of 32 bits, for ciphers and digests that are written in Smalltalk.
"
Class {
	#name : 'ThirtyTwoBitRegister',
	#superclass : 'FixedBitWidthRegister',
	#category : 'System-Hashing',
	#package : 'System-Hashing'
}

{ #category : 'accessing' }
ThirtyTwoBitRegister >> byte1: highest byte2: second byte3: third byte4: lowest [
	hi := highest * 256 + second.
	low := third * 256 + lowest
]

{ #category : 'converting' }
ThirtyTwoBitRegister >> asByteArray [
	"The least significant byte first, as MD5 has its words."
	^ super asByteArray reversed
]

{ #category : 'private' }
ThirtyTwoBitRegister >> halfWidth [
	^ 16
]

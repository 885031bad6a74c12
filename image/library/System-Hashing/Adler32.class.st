"
The checksum of zlib (RFC 1950). A sum starts at 1.
"
Class {
	#name : 'Adler32',
	#superclass : 'Checksum',
	#category : 'System-Hashing',
	#package : 'System-Hashing'
}

{ #category : 'summing' }
Adler32 class >> update: sum from: start to: stop in: bytes [
	^ self continue: sum with: (self bytesOf: bytes from: start to: stop)
]

{ #category : 'private' }
Adler32 class >> continue: sum with: bytes [
	<primitive: 'adler32'>
	^ self primitiveFailed
]

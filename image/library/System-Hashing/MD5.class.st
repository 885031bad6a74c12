"
The digest of RFC 1321. It is a checksum, and no protection against forgery.
"
Class {
	#name : 'MD5',
	#superclass : 'StandardHashFunction',
	#category : 'System-Hashing',
	#package : 'System-Hashing'
}

{ #category : 'accessing' }
MD5 class >> blockSize [
	^ 64
]

{ #category : 'accessing' }
MD5 class >> hashSize [
	^ 16
]

{ #category : 'testing' }
MD5 class >> isPluginAvailable [
	"There is no MD5Plugin for a subclass's primitives to name."
	^ false
]

{ #category : 'private' }
MD5 >> algorithm [
	^ #md5
]

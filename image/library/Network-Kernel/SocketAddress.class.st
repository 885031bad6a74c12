"
The address of a host: four bytes for IPv4, or sixteen for IPv6. I equal a ByteArray of the same bytes.
"
Class {
	#name : 'SocketAddress',
	#superclass : 'ByteArray',
	#type : 'bytes',
	#category : 'Network-Kernel',
	#package : 'Network-Kernel'
}

{ #category : 'instance creation' }
SocketAddress class >> zero [
	^ self new: 4
]

{ #category : 'instance creation' }
SocketAddress class >> fromDottedString: aString [
	^ (NetNameResolver addressFromString: aString) ifNil: [ self error: 'Not an IP address: ' , aString printString ]
]

{ #category : 'instance creation' }
SocketAddress class >> fromOldByteAddress: bytes [
	^ bytes asSocketAddress
]

{ #category : 'converting' }
SocketAddress >> asSocketAddress [
	^ self
]

{ #category : 'converting' }
SocketAddress >> asByteArray [
	^ (ByteArray new: self size) replaceFrom: 1 to: self size with: self startingAt: 1
]

{ #category : 'converting' }
SocketAddress >> species [
	^ ByteArray
]

{ #category : 'testing' }
SocketAddress >> isIPv6 [
	^ self size = 16
]

{ #category : 'testing' }
SocketAddress >> isLoopback [
	^ self isIPv6 ifTrue: [ self last = 1 and: [ self sum = 1 ] ] ifFalse: [ self first = 127 ]
]

{ #category : 'testing' }
SocketAddress >> isPrivateAddress [
	"RFC 1918 and RFC 4193."
	self isIPv6 ifTrue: [ ^ self first // 2 = 126 ].
	^ self first = 10 or: [ (self first = 172 and: [ self second // 16 = 1 ]) or: [ self first = 192 and: [ self second = 168 ] ] ]
]

{ #category : 'printing' }
SocketAddress >> printOn: aStream [
	aStream nextPutAll: (NetNameResolver stringFromAddress: self)
]

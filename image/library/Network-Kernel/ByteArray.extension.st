Extension { #name : 'ByteArray' }

{ #category : '*Network-Kernel' }
ByteArray >> asSocketAddress [
	(self size = 4 or: [ self size = 16 ]) ifFalse: [ ^ self error: 'An IP address has 4 or 16 bytes' ].
	^ (SocketAddress new: self size) replaceFrom: 1 to: self size with: self startingAt: 1
]

Extension { #name : 'ByteArray' }

{ #category : '*System-Hashing' }
ByteArray >> destroy [
	"Overwrites a secret with zeros."
	self atAllPut: 0
]

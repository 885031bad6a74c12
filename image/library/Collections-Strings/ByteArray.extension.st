Extension { #name : 'ByteArray' }

{ #category : '*Collections-Strings' }
ByteArray >> asString [
	"A character for each byte, as Latin-1 has it. See utf8Decoded."
	^ (ByteString new: self size) replaceFrom: 1 to: self size with: self startingAt: 1
]

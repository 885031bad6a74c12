Extension { #name : 'ByteArray' }

{ #category : '*Text-Encodings' }
ByteArray >> utf8Decoded [
	^ ZnCharacterEncoder utf8 decodeBytes: self
]

{ #category : '*Text-Encodings' }
ByteArray >> decodeWith: encoding [
	^ encoding asZnCharacterEncoder decodeBytes: self
]

{ #category : '*Text-Encodings' }
ByteArray >> base64Encoded [
	^ ZnBase64Encoder new encode: self
]

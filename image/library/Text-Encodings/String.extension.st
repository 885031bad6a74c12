Extension { #name : 'String' }

{ #category : '*Text-Encodings' }
String >> asZnCharacterEncoder [
	^ ZnCharacterEncoder newForEncoding: self
]

{ #category : '*Text-Encodings' }
String >> utf8Encoded [
	^ ZnCharacterEncoder utf8 encodeString: self
]

{ #category : '*Text-Encodings' }
String >> encodeWith: encoding [
	^ encoding asZnCharacterEncoder encodeString: self
]

{ #category : '*Text-Encodings' }
String >> base64Encoded [
	^ self utf8Encoded base64Encoded
]

{ #category : '*Text-Encodings' }
String >> base64Decoded [
	^ ZnBase64Encoder new decode: self
]

{ #category : '*Text-Encodings' }
String >> urlEncoded [
	^ ZnPercentEncoder new encode: self
]

{ #category : '*Text-Encodings' }
String >> urlDecoded [
	^ ZnPercentEncoder new decode: self
]

{ #category : '*Text-Encodings' }
String >> asHex [
	^ '' join: (self asArray collect: [ :each | each printStringHex ])
]

{ #category : '*Text-Encodings' }
String >> decodeMimeHeader [
	^ MimeHeaderDecoder decode: self
]

{ #category : '*Text-Encodings' }
String >> decodeQuotedPrintable [
	^ QuotedPrintableMimeConverter mimeDecode: self as: String
]

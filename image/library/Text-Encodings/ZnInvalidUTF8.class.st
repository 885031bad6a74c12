"
Bytes are not well-formed UTF-8. Resuming reads the code point that it is given in their place, or else a question mark.
"
Class {
	#name : 'ZnInvalidUTF8',
	#superclass : 'ZnCharacterEncodingError',
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'testing' }
ZnInvalidUTF8 >> isResumable [
	^ true
]

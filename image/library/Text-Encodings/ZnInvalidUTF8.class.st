"
Bytes are not well-formed UTF-8.
"
Class {
	#name : 'ZnInvalidUTF8',
	#superclass : 'ZnCharacterEncodingError',
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

"
Bytes end within a character, in any encoding. I am a ZnInvalidUTF8 so that a handler for malformed UTF-8 also takes text that is cut short.
"
Class {
	#name : 'ZnIncomplete',
	#superclass : 'ZnInvalidUTF8',
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

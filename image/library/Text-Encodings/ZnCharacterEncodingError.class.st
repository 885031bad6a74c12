"
Bytes do not spell characters in an encoding, or a character has no bytes in it.
"
Class {
	#name : 'ZnCharacterEncodingError',
	#superclass : 'Error',
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

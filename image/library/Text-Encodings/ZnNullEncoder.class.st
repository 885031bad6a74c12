"
Takes each byte for the character with its code, and the other way round.
"
Class {
	#name : 'ZnNullEncoder',
	#superclass : 'ZnByteEncoder',
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'initialization' }
ZnNullEncoder >> initialize [
	super initialize.
	self setIdentifier: #null characters: Character allByteCharacters
]

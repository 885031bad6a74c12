"
A Symbol of Latin-1 characters.
"
Class {
	#name : 'ByteSymbol',
	#superclass : 'Symbol',
	#type : 'bytes',
	#category : 'Collections-Strings',
	#package : 'Collections-Strings'
}

{ #category : 'testing' }
ByteSymbol >> isByteString [
	^ true
]

{ #category : 'private' }
ByteSymbol >> species [
	^ ByteString
]

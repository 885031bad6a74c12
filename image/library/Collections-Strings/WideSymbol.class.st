"
A Symbol with a character beyond Latin-1.
"
Class {
	#name : 'WideSymbol',
	#superclass : 'Symbol',
	#type : 'words',
	#category : 'Collections-Strings',
	#package : 'Collections-Strings'
}

{ #category : 'testing' }
WideSymbol >> isWideString [
	^ true
]

{ #category : 'converting' }
WideSymbol >> asByteArray [
	^ self asString asByteArray
]

{ #category : 'private' }
WideSymbol >> species [
	^ WideString
]

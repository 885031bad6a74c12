"
Reads the code points of encoded text, as Integers.
"
Class {
	#name : 'ZnCodePointReadStream',
	#superclass : 'Stream',
	#instVars : [
		'characters'
	],
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'instance creation' }
ZnCodePointReadStream class >> on: bytes [
	^ self on: bytes encoding: #utf8
]

{ #category : 'instance creation' }
ZnCodePointReadStream class >> on: bytes encoding: encoding [
	^ self new setCharacters: (ZnCharacterReadStream on: bytes encoding: encoding)
]

{ #category : 'initialization' }
ZnCodePointReadStream >> setCharacters: aStream [
	characters := aStream
]

{ #category : 'testing' }
ZnCodePointReadStream >> atEnd [
	^ characters atEnd
]

{ #category : 'reading' }
ZnCodePointReadStream >> next [
	^ characters next ifNotNil: [ :each | each asInteger ]
]

{ #category : 'reading' }
ZnCodePointReadStream >> peek [
	^ characters peek ifNotNil: [ :each | each asInteger ]
]

{ #category : 'reading' }
ZnCodePointReadStream >> next: count [
	^ (characters next: count) collect: [ :each | each asInteger ] as: Array
]

{ #category : 'reading' }
ZnCodePointReadStream >> upToEnd [
	^ characters upToEnd collect: [ :each | each asInteger ] as: Array
]

{ #category : 'closing' }
ZnCodePointReadStream >> close [
	characters close
]

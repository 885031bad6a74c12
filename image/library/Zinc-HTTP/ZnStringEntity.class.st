"
A body of text, in the charset of its type or else in the default encoding, UTF-8.
"
Class {
	#name : 'ZnStringEntity',
	#superclass : 'ZnEntity',
	#instVars : [
		'string',
		'encoder',
		'encoded'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnStringEntity class >> designatedMimeType [
	^ ZnMimeType textPlain
]

{ #category : 'accessing' }
ZnStringEntity >> string [
	^ string
]

{ #category : 'accessing' }
ZnStringEntity >> string: aString [
	string := aString.
	encoded := nil
]

{ #category : 'accessing' }
ZnStringEntity >> contents [
	^ string
]

{ #category : 'accessing' }
ZnStringEntity >> contentType: aMimeType [
	super contentType: aMimeType.
	self encoder: nil
]

{ #category : 'accessing' }
ZnStringEntity >> encoder [
	^ encoder ifNil: [ encoder := self charSetEncoder ]
]

{ #category : 'accessing' }
ZnStringEntity >> encoder: anEncoder [
	encoder := anEncoder.
	encoded := nil
]

{ #category : 'accessing' }
ZnStringEntity >> asByteArray [
	^ encoded ifNil: [ encoded := self encoder encodeString: (string ifNil: [ '' ]) ]
]

{ #category : 'testing' }
ZnStringEntity >> hasEncoder [
	^ encoder notNil
]

{ #category : 'reading and writing' }
ZnStringEntity >> takeBytes: bytes [
	string := self encoder decodeBytes: bytes.
	encoded := bytes
]

{ #category : 'printing' }
ZnStringEntity >> printContentsOn: aStream [
	aStream space; << string
]

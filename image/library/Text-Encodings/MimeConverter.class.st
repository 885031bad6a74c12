"
Converts between data and one of mail's transfer encodings (RFC 2045). Each character of the data stands for a byte.
"
Class {
	#name : 'MimeConverter',
	#superclass : 'Object',
	#instVars : [
		'dataStream',
		'mimeStream'
	],
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'accessing' }
MimeConverter class >> forEncoding: aName [
	"The class for a Content-Transfer-Encoding, or nil if it needs no converting."
	(aName ifNil: [ ^ nil ]) asLowercase = 'base64' ifTrue: [ ^ Base64MimeConverter ].
	^ aName asLowercase = 'quoted-printable' ifTrue: [ QuotedPrintableMimeConverter ]
]

{ #category : 'converting' }
MimeConverter class >> mimeEncode: aCollectionOrStream [
	^ String streamContents: [ :out | self mimeEncode: aCollectionOrStream to: out ]
]

{ #category : 'converting' }
MimeConverter class >> mimeEncode: aCollectionOrStream to: out [
	self new dataStream: aCollectionOrStream readStream; mimeStream: out; mimeEncode
]

{ #category : 'converting' }
MimeConverter class >> mimeDecode: aStringOrStream as: aClass [
	^ aClass streamContents: [ :out | self mimeDecode: aStringOrStream to: out ]
]

{ #category : 'converting' }
MimeConverter class >> mimeDecode: aStringOrStream to: out [
	self new mimeStream: aStringOrStream readStream; dataStream: out; mimeDecode
]

{ #category : 'accessing' }
MimeConverter >> dataStream [
	^ dataStream
]

{ #category : 'accessing' }
MimeConverter >> dataStream: aStream [
	dataStream := aStream
]

{ #category : 'accessing' }
MimeConverter >> mimeStream [
	^ mimeStream
]

{ #category : 'accessing' }
MimeConverter >> mimeStream: aStream [
	mimeStream := aStream
]

{ #category : 'converting' }
MimeConverter >> mimeEncode [
	^ self subclassResponsibility
]

{ #category : 'converting' }
MimeConverter >> mimeDecode [
	^ self subclassResponsibility
]

{ #category : 'private' }
MimeConverter >> takeData [
	| data |
	data := dataStream upToEnd.
	^ data isString ifTrue: [ data encodeWith: #latin1 ] ifFalse: [ data asByteArray ]
]

{ #category : 'private' }
MimeConverter >> putData: bytes [
	dataStream nextPutAll: (dataStream isBinary ifTrue: [ bytes ] ifFalse: [ bytes asString ]).
	^ dataStream
]

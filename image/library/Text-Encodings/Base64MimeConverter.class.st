"
Base64 as mail has it: in lines, and with anything else passed over in decoding. The class-side messages that make their own stream answer it.
"
Class {
	#name : 'Base64MimeConverter',
	#superclass : 'MimeConverter',
	#instVars : [
		'multiLine'
	],
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'converting' }
Base64MimeConverter class >> mimeEncode: aStream [
	^ self mimeEncode: aStream multiLine: true
]

{ #category : 'converting' }
Base64MimeConverter class >> mimeEncode: aStream multiLine: aBoolean [
	^ (self new multiLine: aBoolean; dataStream: aStream readStream; mimeStream: (ReadWriteStream on: String new); mimeEncode) reset; yourself
]

{ #category : 'converting' }
Base64MimeConverter class >> mimeDecodeToChars: aStream [
	^ (self mimeDecode: aStream as: String) readStream
]

{ #category : 'converting' }
Base64MimeConverter class >> mimeDecodeToBytes: aStream [
	^ (self mimeDecode: aStream as: ByteArray) readStream
]

{ #category : 'initialization' }
Base64MimeConverter >> initialize [
	multiLine := true
]

{ #category : 'accessing' }
Base64MimeConverter >> multiLine [
	^ multiLine
]

{ #category : 'accessing' }
Base64MimeConverter >> multiLine: aBoolean [
	multiLine := aBoolean
]

{ #category : 'converting' }
Base64MimeConverter >> mimeEncode [
	| encoder |
	encoder := ZnBase64Encoder new.
	multiLine ifTrue: [ encoder breakLines ].
	^ mimeStream nextPutAll: (encoder encode: self takeData); yourself
]

{ #category : 'converting' }
Base64MimeConverter >> mimeDecode [
	^ self putData: (ZnBase64Encoder new whitespace: #any; decode: mimeStream upToEnd)
]

{ #category : 'converting' }
Base64MimeConverter >> mimeDecodeToByteArray [
	^ self mimeDecode
]

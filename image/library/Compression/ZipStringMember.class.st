"
A member whose contents are in memory: bytes, or a String with a character for each byte.
"
Class {
	#name : 'ZipStringMember',
	#superclass : 'ZipArchiveMember',
	#instVars : [
		'contents'
	],
	#category : 'Compression',
	#package : 'Compression'
}

{ #category : 'accessing' }
ZipStringMember >> contents [
	^ contents
]

{ #category : 'accessing' }
ZipStringMember >> contents: bytesOrString [
	(bytesOrString isString and: [ bytesOrString isOctetString not ]) ifTrue: [
		^ ZipArchiveError signal: 'A member holds bytes: encode the text first' ].
	contents := bytesOrString isString ifTrue: [ bytesOrString asOctetString ] ifFalse: [ bytesOrString ]
]

{ #category : 'accessing' }
ZipStringMember >> uncompressedSize [
	^ contents size
]

{ #category : 'reading' }
ZipStringMember >> piecesDo: aBlock [
	aBlock value: contents asByteArray
]

"
A member whose contents are in a file, which is open only while it is being read.
"
Class {
	#name : 'ZipNewFileMember',
	#superclass : 'ZipArchiveMember',
	#instVars : [
		'reference'
	],
	#category : 'Compression',
	#package : 'Compression'
}

{ #category : 'initialization' }
ZipNewFileMember >> from: aFile [
	"Asking for the time signals if there is no such file."
	reference := aFile.
	self modifiedAt: aFile modificationTime; takeAttributesOf: aFile; fileName: aFile pathString
]

{ #category : 'accessing' }
ZipNewFileMember >> uncompressedSize [
	^ reference size
]

{ #category : 'reading' }
ZipNewFileMember >> piecesDo: aBlock [
	reference binaryReadStreamDo: [ :in | self piecesOf: in do: aBlock ]
]

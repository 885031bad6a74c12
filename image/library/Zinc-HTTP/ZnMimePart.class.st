"
A field or a file in a ZnMultiPartFormDataEntity. Names travel in UTF-8, with quotes and line breaks percent-encoded, as browsers send them.
"
Class {
	#name : 'ZnMimePart',
	#superclass : 'ZnEntityHolder',
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnMimePart class >> fieldName: name value: aString [
	^ self fieldName: name entity: (ZnEntity text: aString asString)
]

{ #category : 'instance creation' }
ZnMimePart class >> fieldName: name entity: anEntity [
	^ self new setContentDisposition: 'form-data; name=' , (self quote: name); entity: anEntity; yourself
]

{ #category : 'instance creation' }
ZnMimePart class >> fieldName: name fileName: fileName entity: anEntity [
	^ self new
		setContentDisposition: 'form-data; name=' , (self quote: name) , '; filename=' , (self quote: fileName);
		entity: anEntity;
		yourself
]

{ #category : 'instance creation' }
ZnMimePart class >> fieldName: name fileNamed: aFile [
	| file |
	file := aFile asFileReference.
	^ self fieldName: name fileName: file basename entity: (ZnEntity with: file binaryContents type: (ZnMimeType forFilenameExtension: file extension))
]

{ #category : 'private' }
ZnMimePart class >> quote: aString [
	^ '"' , (aString asString utf8Encoded asString flatCollect: [ :each |
		(each == $" or: [ each < Character space ]) ifTrue: [ each asString urlEncoded ] ifFalse: [ each asString ] ]) , '"'
]

{ #category : 'accessing' }
ZnMimePart >> contentDisposition [
	^ self headers singleAt: 'Content-Disposition' ifAbsent: [ nil ]
]

{ #category : 'accessing' }
ZnMimePart >> setContentDisposition: aString [
	self headers at: 'Content-Disposition' put: aString
]

{ #category : 'accessing' }
ZnMimePart >> contentDispositionValues [
	^ ((self contentDisposition ifNil: [ '' ]) substrings: ';') collect: [ :each | each trimBoth ]
]

{ #category : 'accessing' }
ZnMimePart >> fieldName [
	^ self dispositionAt: 'name'
]

{ #category : 'accessing' }
ZnMimePart >> fileName [
	"As the sender gave it: not to be trusted as a path."
	^ self dispositionAt: 'filename'
]

{ #category : 'accessing' }
ZnMimePart >> fieldValue [
	^ self contents
]

{ #category : 'accessing' }
ZnMimePart >> fieldValueString [
	"Bytes are taken as Latin-1."
	^ (self contents ifNil: [ '' ]) asString
]

{ #category : 'reading' }
ZnMimePart >> readHeaderFrom: aStream [
	headers := ZnHeaders readFrom: aStream
]

{ #category : 'reading' }
ZnMimePart >> readFrom: aStream [
	"A file that is not the text that it claims to be is kept as bytes."
	| bytes type |
	self readHeaderFrom: aStream.
	bytes := aStream upToEnd.
	type := headers singleAt: 'Content-Type' ifAbsent: [ 'text/plain' ].
	entity := type asZnMimeType isBinary ifFalse: [ [ (ZnStringEntity type: type) takeBytes: bytes; yourself ] on: ZnCharacterEncodingError do: [ nil ] ].
	entity ifNil: [ entity := ZnEntity with: bytes type: type ]
]

{ #category : 'reading' }
ZnMimePart >> readBinaryFrom: aStream [
	self readHeaderFrom: aStream.
	entity := ZnEntity with: aStream upToEnd type: (headers singleAt: 'Content-Type' ifAbsent: [ 'text/plain' ])
]

{ #category : 'writing' }
ZnMimePart >> writeOn: aStream [
	(ZnBivalentWriteStream for: aStream) nextPutAll: (ZnHead format: #( ) fields: self headers fields).
	entity ifNotNil: [ entity writeOn: aStream ]
]

{ #category : 'printing' }
ZnMimePart >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; print: self fieldName; space; print: entity; nextPut: $)
]

{ #category : 'private' }
ZnMimePart >> dispositionAt: key [
	| value |
	value := (ZnMimeType fromString: (self contentDisposition ifNil: [ ^ nil ])) parameterAt: key ifAbsent: [ ^ nil ].
	^ ([ value asByteArray utf8Decoded ] on: ZnCharacterEncodingError do: [ value ]) copyReplaceAll: '%22' with: '"'
]

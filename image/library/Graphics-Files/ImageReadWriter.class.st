"
I read and write Forms on a binary stream. Each subclass knows one file format.
Asked to read, my class picks the subclass by the first bytes. A stream that is given to me stays open.
"
Class {
	#name : 'ImageReadWriter',
	#superclass : 'Object',
	#instVars : [ 'stream' ],
	#category : 'Graphics-Files',
	#package : 'Graphics-Files'
}

{ #category : 'instance creation' }
ImageReadWriter class >> on: aBinaryStream [
	^ self new on: aBinaryStream
]

{ #category : 'reading' }
ImageReadWriter class >> formFromStream: aBinaryStream [
	| bytes format |
	bytes := aBinaryStream upToEnd asByteArray.
	format := self withAllSubclasses
		detect: [ :each | each understandsImageFormat: bytes readStream ]
		ifNone: [ ^ UnrecognizedImageFormatError signal: 'The format of the image is not known' ].
	^ (format on: bytes readStream) nextImage
]

{ #category : 'reading' }
ImageReadWriter class >> formFromFileNamed: aName [
	^ aName asFileReference binaryReadStreamDo: [ :in | self formFromStream: in ]
]

{ #category : 'writing' }
ImageReadWriter class >> putForm: aForm onStream: aBinaryStream [
	(self on: aBinaryStream) nextPutImage: aForm.
	aBinaryStream flush
]

{ #category : 'writing' }
ImageReadWriter class >> putForm: aForm onFileNamed: aName [
	"The file is not touched unless the Form can be encoded."
	| bytes |
	bytes := ByteArray streamContents: [ :out | self putForm: aForm onStream: out ].
	aName asFileReference binaryWriteStreamDo: [ :out | out truncate; nextPutAll: bytes ]
]

{ #category : 'testing' }
ImageReadWriter class >> understandsImageFormat: aBinaryStream [
	| start |
	start := aBinaryStream position.
	^ [ (self on: aBinaryStream) understandsImageFormat ] ensure: [ aBinaryStream position: start ]
]

{ #category : 'initialization' }
ImageReadWriter >> on: aBinaryStream [
	stream := aBinaryStream
]

{ #category : 'testing' }
ImageReadWriter >> understandsImageFormat [
	"Whether the stream starts as my format does. May read from it."
	^ false
]

{ #category : 'accessing' }
ImageReadWriter >> nextImage [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
ImageReadWriter >> nextPutImage: aForm [
	^ self subclassResponsibility
]

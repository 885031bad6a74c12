"
Reads the gzip format (RFC 1952). Members that follow one another read as one, and other bytes after the last are ignored.
"
Class {
	#name : 'GZipReadStream',
	#superclass : 'FastInflateStream',
	#instVars : [
		'memberSize'
	],
	#category : 'Compression',
	#package : 'Compression'
}

{ #category : 'files' }
GZipReadStream class >> unzip: aFile [
	^ self unzip: aFile to: aFile asFileReference parent
]

{ #category : 'files' }
GZipReadStream class >> unzip: aFile to: aFolder [
	"Writes the contents of name.gz to name in aFolder, and answers that name."
	| file name |
	file := aFile asFileReference.
	name := file extension = 'tgz' ifTrue: [ file basenameWithoutExtension , '.tar' ] ifFalse: [ file basenameWithoutExtension ].
	aFolder asFileReference ensureCreateDirectory.
	file binaryReadStreamDo: [ :in |
		| reader |
		reader := self on: in.
		aFolder asFileReference / name replaceBytesWith: [ :out |
			[ reader atEnd ] whileFalse: [ out nextPutAll: (reader next: 65536) ] ] ].
	^ name
]

{ #category : 'container' }
GZipReadStream >> readHeader [
	| header flags |
	(memberSize notNil or: [ self hasAnotherMember ]) ifFalse: [ ^ InflateError signal: 'The data is not in gzip format' ].
	header := inflater nextBytes: 8.
	(header size = 8 and: [ header first = 8 and: [ header second < 32 ] ]) ifFalse: [
		^ InflateError signal: 'The gzip header is damaged' ].
	flags := header second.
	(flags anyMask: 4) ifTrue: [ inflater nextBytes: (inflater nextBytes: 2) reversed asInteger ].
	#( 8 16 ) do: [ :textField | (flags anyMask: textField) ifTrue: [ [ (inflater nextByte ifNil: [ 0 ]) = 0 ] whileFalse ] ].
	(flags anyMask: 2) ifTrue: [ inflater nextBytes: 2 ].
	crc := memberSize := 0
]

{ #category : 'container' }
GZipReadStream >> updateCrcWith: bytes [
	super updateCrcWith: bytes.
	memberSize := memberSize + bytes size bitAnd: 16rFFFFFFFF
]

{ #category : 'container' }
GZipReadStream >> verifyCrc [
	self expect: (crc asByteArrayOfSize: 4) reversed named: 'checksum'.
	self expect: (memberSize asByteArrayOfSize: 4) reversed named: 'size'
]

{ #category : 'container' }
GZipReadStream >> hasAnotherMember [
	^ (inflater nextBytes: 2) = #[ 31 139 ]
]

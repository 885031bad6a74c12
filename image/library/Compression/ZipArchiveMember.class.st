"
A file or folder in a ZipArchive. fileName has slashes, and a folder's ends in one. A subclass supplies the bytes.
"
Class {
	#name : 'ZipArchiveMember',
	#superclass : 'Object',
	#instVars : [
		'fileName',
		'fileComment',
		'lastModTime',
		'unixFileAttributes',
		'isTextFile',
		'desiredCompressionMethod',
		'desiredCompressionLevel'
	],
	#category : 'Compression',
	#package : 'Compression'
}

{ #category : 'instance creation' }
ZipArchiveMember class >> newFromString: bytesOrString named: aString [
	^ ZipStringMember new contents: bytesOrString; fileName: aString; yourself
]

{ #category : 'instance creation' }
ZipArchiveMember class >> newFromFile: aFile [
	^ ZipNewFileMember new from: aFile asFileReference
]

{ #category : 'instance creation' }
ZipArchiveMember class >> newFromDirectory: aFolder localName: aString [
	^ ZipDirectoryMember new takeAttributesOf: aFolder asFileReference; fileName: aString; yourself
]

{ #category : 'initialization' }
ZipArchiveMember >> initialize [
	fileName := fileComment := ''.
	lastModTime := DateAndTime now.
	unixFileAttributes := 8r100666.
	isTextFile := false.
	desiredCompressionMethod := ZipArchive compressionDeflated.
	desiredCompressionLevel := ZipArchive compressionLevelDefault
]

{ #category : 'initialization' }
ZipArchiveMember >> takeAttributesOf: aFile [
	aFile exists ifFalse: [ ^ self ].
	lastModTime := aFile modificationTime.
	aFile fileSystem isDiskFileSystem ifTrue: [
		unixFileAttributes := (unixFileAttributes bitAnd: 8r170000) + (aFile permissions bitAnd: 8r777) ]
]

{ #category : 'accessing' }
ZipArchiveMember >> fileName [
	^ fileName
]

{ #category : 'accessing' }
ZipArchiveMember >> fileName: aString [
	"Names in an archive are relative."
	fileName := aString asString trimLeft: [ :each | each == $/ ]
]

{ #category : 'accessing' }
ZipArchiveMember >> localFileName [
	^ fileName
]

{ #category : 'accessing' }
ZipArchiveMember >> localFileName: aString [
	self fileName: aString
]

{ #category : 'accessing' }
ZipArchiveMember >> splitFileName [
	^ fileName substrings: '/\'
]

{ #category : 'accessing' }
ZipArchiveMember >> fileComment [
	^ fileComment
]

{ #category : 'accessing' }
ZipArchiveMember >> fileComment: aString [
	fileComment := aString
]

{ #category : 'accessing' }
ZipArchiveMember >> lastModTime [
	^ lastModTime
]

{ #category : 'accessing' }
ZipArchiveMember >> modifiedAt: aMoment [
	lastModTime := aMoment
]

{ #category : 'accessing' }
ZipArchiveMember >> unixFileAttributes [
	^ unixFileAttributes
]

{ #category : 'accessing' }
ZipArchiveMember >> unixFileAttributes: anInteger [
	unixFileAttributes := anInteger
]

{ #category : 'accessing' }
ZipArchiveMember >> isTextFile: aBoolean [
	isTextFile := aBoolean
]

{ #category : 'accessing' }
ZipArchiveMember >> desiredCompressionMethod [
	^ desiredCompressionMethod
]

{ #category : 'accessing' }
ZipArchiveMember >> desiredCompressionMethod: anInteger [
	(#( 0 8 ) includes: anInteger) ifFalse: [ ^ ZipArchiveError signal: 'A member is either stored or deflated' ].
	desiredCompressionMethod := anInteger
]

{ #category : 'accessing' }
ZipArchiveMember >> desiredCompressionLevel [
	^ desiredCompressionLevel
]

{ #category : 'accessing' }
ZipArchiveMember >> desiredCompressionLevel: anInteger [
	desiredCompressionLevel := anInteger.
	self desiredCompressionMethod: (anInteger = 0 ifTrue: [ 0 ] ifFalse: [ 8 ])
]

{ #category : 'accessing' }
ZipArchiveMember >> compressionMethod [
	^ desiredCompressionMethod
]

{ #category : 'accessing' }
ZipArchiveMember >> uncompressedSize [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
ZipArchiveMember >> compressedSize [
	^ self packed first size
]

{ #category : 'accessing' }
ZipArchiveMember >> crc32 [
	| sum |
	sum := 0.
	self piecesDo: [ :each | sum := CRC continue: sum with: each ].
	^ sum
]

{ #category : 'accessing' }
ZipArchiveMember >> crc32String [
	^ self crc32 printPaddedWith: $0 to: 8 base: 16
]

{ #category : 'testing' }
ZipArchiveMember >> isDirectory [
	^ fileName endsWith: '/'
]

{ #category : 'testing' }
ZipArchiveMember >> isEncrypted [
	^ false
]

{ #category : 'testing' }
ZipArchiveMember >> isTextFile [
	^ isTextFile
]

{ #category : 'reading' }
ZipArchiveMember >> piecesDo: aBlock [
	"Gives aBlock my contents as ByteArrays."
	self subclassResponsibility
]

{ #category : 'reading' }
ZipArchiveMember >> contents [
	^ self bytes
]

{ #category : 'reading' }
ZipArchiveMember >> contentsFrom: start to: stop [
	^ self contents copyFrom: start to: stop
]

{ #category : 'reading' }
ZipArchiveMember >> contentStream [
	^ self contentStreamFromEncoding: #utf8
]

{ #category : 'reading' }
ZipArchiveMember >> contentStreamFromEncoding: encoding [
	^ (self bytes decodeWith: encoding) readStream
]

{ #category : 'extracting' }
ZipArchiveMember >> extractTo: aStream [
	| wantsCharacters |
	wantsCharacters := (aStream isKindOf: WriteStream) and: [ aStream originalContents isString ].
	self piecesDo: [ :each | aStream nextPutAll: (wantsCharacters ifTrue: [ each asString ] ifFalse: [ each ]) ]
]

{ #category : 'extracting' }
ZipArchiveMember >> extractToFile: aFile [
	"Replaces aFile, unless I turn out to be damaged. Never makes a link."
	| file |
	file := aFile asFileReference.
	self isDirectory ifTrue: [ ^ file ensureCreateDirectory ].
	file parent ensureCreateDirectory.
	file replaceBytesWith: [ :out | self extractTo: out ].
	file fileSystem isDiskFileSystem ifTrue: [ file permissions: (self permissionsWithin: file permissions) ]
]

{ #category : 'extracting' }
ZipArchiveMember >> extractToFileNamed: aString [
	self extractToFile: aString
]

{ #category : 'extracting' }
ZipArchiveMember >> extractInDirectory: aFolder [
	self extractToFileNamed: fileName inDirectory: aFolder
]

{ #category : 'extracting' }
ZipArchiveMember >> extractWithOverwriteInDirectory: aFolder [
	self extractInDirectory: aFolder withoutInformingOverwrite: true
]

{ #category : 'extracting' }
ZipArchiveMember >> extractInDirectory: aFolder withoutInformingOverwrite: aBoolean [
	self extractToFileNamed: fileName inDirectory: aFolder overwrite: aBoolean
]

{ #category : 'extracting' }
ZipArchiveMember >> extractToFileNamed: aString inDirectory: aFolder [
	self extractToFile: (self vacantPlaceFor: aString in: aFolder)
]

{ #category : 'extracting' }
ZipArchiveMember >> extractToFileNamed: aString inDirectory: aFolder overwrite: aBoolean [
	| file |
	file := self placeFor: aString in: aFolder.
	(aBoolean or: [ file exists not ]) ifTrue: [ self extractToFile: file ]
]

{ #category : 'extracting' }
ZipArchiveMember >> placeFor: aString in: aFolder [
	"Signals unless that is under aFolder."
	^ ((aString substrings: '/\') copyWithout: '.') inject: aFolder asFileReference into: [ :folder :name |
		(name = '..' or: [ (name includes: Character null) or: [ (folder / name) isSymlink ] ]) ifTrue: [
			^ ZipArchiveError signal: aString printString , ' could lead out of ' , aFolder asFileReference fullName ].
		folder / name ]
]

{ #category : 'extracting' }
ZipArchiveMember >> vacantPlaceFor: aString in: aFolder [
	| file |
	file := self placeFor: aString in: aFolder.
	file isFile ifTrue: [ ^ ZipArchiveError signal: file fullName , ' exists: say whether to overwrite it' ].
	^ file
]

{ #category : 'writing' }
ZipArchiveMember >> packed [
	"My bytes as an archive stores them, their CRC-32 and how many they stand for."
	| out sum size |
	sum := size := 0.
	out := desiredCompressionMethod = 0
		ifTrue: [ ByteArray new writeStream ]
		ifFalse: [ (ZipWriteStream on: ByteArray new) level: desiredCompressionLevel ].
	self piecesDo: [ :each |
		out nextPutAll: each.
		sum := CRC continue: sum with: each.
		size := size + each size ].
	^ { out contents. sum. size }
]

{ #category : 'printing' }
ZipArchiveMember >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; nextPutAll: fileName; nextPut: $)
]

{ #category : 'private' }
ZipArchiveMember >> bytes [
	^ ByteArray streamContents: [ :out | self extractTo: out ]
]

{ #category : 'private' }
ZipArchiveMember >> piecesOf: aStream do: aBlock [
	[ aStream atEnd ] whileFalse: [ aBlock value: (aStream next: 65536) ]
]

{ #category : 'private' }
ZipArchiveMember >> permissionsWithin: allowed [
	"Mine, less what the umask has kept from a new file. Whoever may read may also run. The owner may always read."
	^ (unixFileAttributes bitOr: 8r400) bitAnd: (allowed bitOr: (allowed bitAnd: 8r444) >> 2)
]

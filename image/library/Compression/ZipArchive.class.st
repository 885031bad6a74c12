"
The members of a zip file, stored or deflated. Reading takes only the directory, and keeps the file open until close; contents are read when they are asked for.
Extraction stays under its folder. Give a stranger's archive a maximumSize:.
"
Class {
	#name : 'ZipArchive',
	#superclass : 'Object',
	#instVars : [
		'members',
		'zipFileComment',
		'source',
		'ownsSource',
		'maximumSize'
	],
	#category : 'Compression',
	#package : 'Compression'
}

{ #category : 'constants' }
ZipArchive class >> compressionStored [
	^ 0
]

{ #category : 'constants' }
ZipArchive class >> compressionDeflated [
	^ 8
]

{ #category : 'constants' }
ZipArchive class >> compressionLevelNone [
	^ 0
]

{ #category : 'constants' }
ZipArchive class >> compressionLevelDefault [
	^ 6
]

{ #category : 'testing' }
ZipArchive class >> isZipArchive: aFileOrStream [
	aFileOrStream isStream ifTrue: [ ^ (ZipSource on: aFileOrStream binaryStream) endOffset notNil ].
	^ aFileOrStream asFileReference isFile and: [
		aFileOrStream asFileReference binaryReadStreamDo: [ :in | self isZipArchive: in ] ]
]

{ #category : 'extracting' }
ZipArchive class >> extractFrom: aFile to: aFolder [
	| archive |
	archive := self new.
	[ archive readFrom: aFile; extractAllTo: aFolder ] ensure: [ archive close ]
]

{ #category : 'private' }
ZipArchive class >> textFrom: bytes [
	"Many archivers write UTF-8 without setting the flag for it. The format's own default is DOS's code page."
	^ [ bytes utf8Decoded ] on: ZnCharacterEncodingError do: [ bytes decodeWith: #ibm437 ]
]

{ #category : 'initialization' }
ZipArchive >> initialize [
	members := OrderedCollection new.
	zipFileComment := ''.
	ownsSource := false
]

{ #category : 'accessing' }
ZipArchive >> members [
	^ members
]

{ #category : 'accessing' }
ZipArchive >> memberNames [
	^ members collect: [ :each | each fileName ]
]

{ #category : 'accessing' }
ZipArchive >> numberOfMembers [
	^ members size
]

{ #category : 'accessing' }
ZipArchive >> memberNamed: aString [
	"nil if there is none."
	^ members detect: [ :each | each fileName = aString ] ifNone: [ nil ]
]

{ #category : 'accessing' }
ZipArchive >> member: aMemberOrName [
	^ aMemberOrName isString
		ifTrue: [ self memberNamed: aMemberOrName ]
		ifFalse: [ (members includes: aMemberOrName) ifTrue: [ aMemberOrName ] ]
]

{ #category : 'accessing' }
ZipArchive >> membersMatching: pattern [
	^ members select: [ :each | pattern match: each fileName ]
]

{ #category : 'accessing' }
ZipArchive >> hasMemberSuchThat: aBlock [
	^ members anySatisfy: aBlock
]

{ #category : 'accessing' }
ZipArchive >> contentsOf: aMemberOrName [
	^ (self member: aMemberOrName) ifNotNil: [ :member | member contents ]
]

{ #category : 'accessing' }
ZipArchive >> zipFileComment [
	^ zipFileComment
]

{ #category : 'accessing' }
ZipArchive >> zipFileComment: aString [
	zipFileComment := aString
]

{ #category : 'accessing' }
ZipArchive >> prependedDataSize [
	^ source ifNil: [ 0 ] ifNotNil: [ source base ]
]

{ #category : 'accessing' }
ZipArchive >> maximumSize: anInteger [
	"readFrom: refuses an archive whose members' sizes add up to more than this."
	maximumSize := anInteger
]

{ #category : 'adding' }
ZipArchive >> addMember: aMember [
	^ members add: aMember
]

{ #category : 'adding' }
ZipArchive >> addString: bytesOrString as: name [
	^ (self addDeflateString: bytesOrString as: name) desiredCompressionMethod: self class compressionStored; yourself
]

{ #category : 'adding' }
ZipArchive >> addDeflateString: bytesOrString as: name [
	^ self addMember: (ZipArchiveMember newFromString: bytesOrString named: name)
]

{ #category : 'adding' }
ZipArchive >> addFile: aFile [
	^ self addMember: (ZipArchiveMember newFromFile: aFile)
]

{ #category : 'adding' }
ZipArchive >> addFile: aFile as: name [
	^ (self addFile: aFile) fileName: name; yourself
]

{ #category : 'adding' }
ZipArchive >> addDirectory: aFolder [
	^ self addDirectory: aFolder as: aFolder asFileReference pathString
]

{ #category : 'adding' }
ZipArchive >> addDirectory: aFolder as: name [
	"Without what it holds."
	^ self addMember: (ZipArchiveMember newFromDirectory: aFolder localName: name)
]

{ #category : 'adding' }
ZipArchive >> addTree: aFolder relativeTo: base match: aBlock [
	"Adds what is under aFolder, if aBlock accepts its entry. A link to a folder is added as an empty folder."
	aFolder asFileReference children do: [ :each |
		| name |
		name := '/' join: (each relativeTo: base asFileReference) segments.
		(aBlock value: each entry) ifTrue: [
			each isDirectory ifTrue: [ self addDirectory: each as: name ] ifFalse: [ self addFile: each as: name ].
			(each isDirectory and: [ each isSymlink not ]) ifTrue: [ self addTree: each relativeTo: base match: aBlock ] ] ]
]

{ #category : 'removing' }
ZipArchive >> removeMember: aMemberOrName [
	^ (self member: aMemberOrName) ifNotNil: [ :member | members remove: member ]
]

{ #category : 'removing' }
ZipArchive >> replaceMember: aMemberOrName with: aMember [
	^ (self member: aMemberOrName) ifNotNil: [ :old | members at: (members indexOf: old) put: aMember. old ]
]

{ #category : 'removing' }
ZipArchive >> setContentsOf: aMemberOrName to: bytesOrString [
	| old |
	old := self existing: aMemberOrName.
	self replaceMember: old with: ((ZipArchiveMember newFromString: bytesOrString named: old fileName)
		unixFileAttributes: old unixFileAttributes;
		yourself)
]

{ #category : 'reading' }
ZipArchive >> readFrom: aFileOrStream [
	"Takes a file, its name, a positionable stream or a ByteArray."
	self close.
	ownsSource := aFileOrStream isStream not.
	source := ZipSource on: (self bytesOf: aFileOrStream).
	[ self readDirectory ] ifCurtailed: [ self close ]
]

{ #category : 'reading' }
ZipArchive >> close [
	"Closes the file that I have opened. A stream that I was given stays open."
	ownsSource ifTrue: [ source ifNotNil: [ source close ] ].
	source := nil
]

{ #category : 'extracting' }
ZipArchive >> extractAllTo: aFolder [
	"Writes nothing if a file is in the way."
	members do: [ :each | each vacantPlaceFor: each fileName in: aFolder ].
	self extractAllTo: aFolder overwrite: true
]

{ #category : 'extracting' }
ZipArchive >> extractAllTo: aFolder overwrite: aBoolean [
	"Files that exist are replaced or left as they are. Writes nothing if a name could lead out of aFolder."
	members do: [ :each | each placeFor: each fileName in: aFolder ].
	aFolder asFileReference ensureCreateDirectory.
	members do: [ :each | each extractInDirectory: aFolder withoutInformingOverwrite: aBoolean ]
]

{ #category : 'extracting' }
ZipArchive >> extractAllTo: aFolder informing: aBar [
	self extractAllTo: aFolder
]

{ #category : 'extracting' }
ZipArchive >> extractAllTo: aFolder informing: aBar overwrite: aBoolean [
	self extractAllTo: aFolder overwrite: aBoolean
]

{ #category : 'extracting' }
ZipArchive >> extractMember: aMemberOrName [
	(self existing: aMemberOrName) extractInDirectory: FileSystem workingDirectory
]

{ #category : 'extracting' }
ZipArchive >> extractMember: aMemberOrName toFileNamed: aFile [
	(self existing: aMemberOrName) extractToFile: aFile
]

{ #category : 'extracting' }
ZipArchive >> extractMemberWithoutPath: aMemberOrName [
	self extractMemberWithoutPath: aMemberOrName inDirectory: FileSystem workingDirectory
]

{ #category : 'extracting' }
ZipArchive >> extractMemberWithoutPath: aMemberOrName inDirectory: aFolder [
	| member |
	member := self existing: aMemberOrName.
	member extractToFileNamed: member splitFileName last inDirectory: aFolder
]

{ #category : 'writing' }
ZipArchive >> writeTo: aStream [
	self writeTo: aStream prepending: #[ ]
]

{ #category : 'writing' }
ZipArchive >> writeTo: aStream prepending: bytesOrString [
	| writer |
	writer := ZipWriter on: aStream binaryStream.
	writer nextPutAll: bytesOrString asByteArray.
	members do: [ :each | writer add: each ].
	writer finishWithComment: zipFileComment.
	aStream flush
]

{ #category : 'writing' }
ZipArchive >> writeToFile: aFile [
	"aFile may be the one that I was read from."
	aFile asFileReference replaceBytesWith: [ :out | self writeTo: out ]
]

{ #category : 'writing' }
ZipArchive >> writeToFileNamed: aString [
	self writeToFile: aString
]

{ #category : 'private' }
ZipArchive >> existing: aMemberOrName [
	^ (self member: aMemberOrName) ifNil: [ ZipArchiveError signal: 'There is no member ' , aMemberOrName printString ]
]

{ #category : 'private' }
ZipArchive >> bytesOf: aFileOrStream [
	aFileOrStream isStream ifTrue: [ ^ aFileOrStream binaryStream ].
	^ aFileOrStream class == ByteArray ifTrue: [ aFileOrStream readStream ] ifFalse: [ aFileOrStream asFileReference binaryReadStream ]
]

{ #category : 'private' }
ZipArchive >> readDirectory [
	| parts found |
	parts := source directoryAndComment.
	found := OrderedCollection new.
	[ parts first remaining > 0 ] whileTrue: [ found add: (ZipFileMember new readFrom: parts first of: source) ].
	(maximumSize notNil and: [ (found inject: 0 into: [ :sum :each | sum + each uncompressedSize ]) > maximumSize ]) ifTrue: [
		^ (InflateLimitExceeded limit: maximumSize) signal ].
	members := found.
	zipFileComment := self class textFrom: parts second
]

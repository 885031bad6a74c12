"
Writing, reading and extracting zip archives.
"
Class {
	#name : 'ZipUseTest',
	#superclass : 'TestCase',
	#instVars : [
		'folder'
	],
	#category : 'Compression-Tests',
	#package : 'Compression-Tests'
}

{ #category : 'running' }
ZipUseTest >> setUp [
	super setUp.
	folder := (FileLocator temp / ('weft-zip-' , UUID new asString36)) asFileReference ensureCreateDirectory
]

{ #category : 'running' }
ZipUseTest >> tearDown [
	folder ensureDeleteAll.
	super tearDown
]

{ #category : 'tests' }
ZipUseTest >> testMembersComeBack [
	| archive |
	archive := ZipArchive new.
	(archive addDeflateString: 'é€' utf8Encoded as: 'd/é€.txt') modifiedAt: (DateAndTime year: 2001 month: 2 day: 3); fileComment: 'c'.
	archive addString: 'plain' as: 'p'; addDirectory: folder as: 'e'; zipFileComment: 'note'.
	archive := ZipArchive new readFrom: 'a program' asByteArray , (self bytesOf: archive).
	self assert: archive memberNames asArray equals: #( 'd/é€.txt' 'p' 'e/' ).
	self assert: (archive members collect: #compressionMethod) asArray equals: #( 8 0 0 ).
	self assert: archive members first contentStream upToEnd equals: 'é€'.
	self assert: archive members first lastModTime equals: (DateAndTime year: 2001 month: 2 day: 3).
	self assert: { archive contentsOf: 'p'. archive zipFileComment. archive prependedDataSize } equals: { 'plain' asByteArray. 'note'. 9 }
]

{ #category : 'tests' }
ZipUseTest >> testReadsWhatZipWrites [
	"From zip -fz, with ZIP64's records."
	self assert: ((ZipArchive new readFrom: 'UEsDBC0AAAAIAFhVmF1jE+ri//////////8FABQAdy50eHQBABAADgAAAAAAAAAJAAAAAAAAACtPTStRKIcRAFBLAQIeAy0AAAAIAFhVmF1jE+riCQAAAP////8FAAwAAAAAAAEAAACkgQAAAAB3LnR4dAEACAAOAAAAAAAAAFBLBgYsAAAAAAAAAB4DLQAAAAAAAAAAAAEAAAAAAAAAAQAAAAAAAAA/AAAAAAAAAEAAAAAAAAAAUEsGBwAAAAB/AAAAAAAAAAEAAABQSwUGAAAAAAEAAQA/AAAA/////wAA' base64Decoded) contentsOf: 'w.txt') asString equals: 'weft weft weft'
]

{ #category : 'tests' }
ZipUseTest >> testATreeKeepsItsPermissions [
	(folder / 'in/sub') ensureCreateDirectory.
	(folder / 'in/sub/run') contents: 'x'; permissions: 8r700.
	ZipArchive new addTree: folder / 'in' relativeTo: folder match: [ :each | true ]; writeToFile: folder / 'a.zip'.
	ZipArchive extractFrom: folder / 'a.zip' to: folder / 'out'.
	self assert: (folder / 'out/in/sub/run') contents equals: 'x'.
	self assert: ((folder / 'out/in/sub/run') permissions bitAnd: 8r777) equals: 8r700
]

{ #category : 'tests' }
ZipUseTest >> testAnArchiveMayReplaceItsOwnFile [
	| archive |
	(self archiveOf: #( 'a' 'b' )) writeToFile: folder / 'a.zip'.
	archive := ZipArchive new readFrom: folder / 'a.zip'.
	archive setContentsOf: 'a' to: 'new'; writeToFile: folder / 'a.zip'; readFrom: folder / 'a.zip'.
	self assert: (archive members collect: [ :each | each contents asString ]) asArray equals: #( 'new' 'text of b' ).
	archive close
]

{ #category : 'tests' }
ZipUseTest >> testExtractionStaysUnderItsFolder [
	#( '../x' 'a/../../x' '..\x' ) do: [ :name |
		self should: [ (self archiveOf: { 'first'. name }) extractAllTo: folder / 'out' overwrite: true ] raise: ZipArchiveError ].
	self assertEmpty: folder children.
	(self archiveOf: #( '/x' )) extractAllTo: folder.
	self assert: folder childNames asArray equals: #( 'x' )
]

{ #category : 'tests' }
ZipUseTest >> testFilesAreOverwrittenOnlyOnRequest [
	| archive |
	archive := self archiveOf: #( 'a' 'b' ).
	folder / 'b' contents: 'mine, and rather longer'.
	self should: [ archive extractAllTo: folder ] raise: ZipArchiveError.
	self deny: (folder / 'a') exists.
	archive extractAllTo: folder overwrite: false.
	self assert: (folder / 'b') contents equals: 'mine, and rather longer'.
	archive extractAllTo: folder overwrite: true.
	self assert: (folder / 'b') contents equals: 'text of b'
]

{ #category : 'tests' }
ZipUseTest >> testADamagedMemberReplacesNothing [
	| bytes |
	bytes := self bytesOf: (ZipArchive new addString: 'abc' as: 'a'; yourself).
	bytes at: 32 put: 0.
	folder / 'a' contents: 'mine'.
	self should: [ (ZipArchive new readFrom: bytes) extractAllTo: folder overwrite: true ] raise: CRCError.
	self assert: (folder children collect: #contents) asArray equals: #( 'mine' )
]

{ #category : 'tests' }
ZipUseTest >> testSizesAreBounded [
	| bytes |
	bytes := self bytesOf: (self archiveOf: #( 'a' )).
	self should: [ ZipArchive new maximumSize: 8; readFrom: bytes ] raise: InflateLimitExceeded.
	bytes at: (bytes indexOfSubCollection: #[ 16r50 16r4B 1 2 ]) + 24 put: 8.
	self should: [ ZipArchive new maximumSize: 8; readFrom: bytes; contentsOf: 'a' ] raise: ZipArchiveError
]

{ #category : 'tests' }
ZipUseTest >> testAnyWrongByteIsHarmlessOrReported [
	| good |
	good := self bytesOf: (self archiveOf: #( 'a' )).
	1 to: good size do: [ :index |
		[ (ZipArchive new readFrom: (good copy at: index put: 255; yourself)) members do: [ :each |
			self assert: each contents asString equals: 'text of a' ] ] on: ZipArchiveError , InflateError do: [ :error |
			self assert: error messageText notEmpty ] ]
]

{ #category : 'private' }
ZipUseTest >> archiveOf: names [
	^ names inject: ZipArchive new into: [ :archive :each | archive addDeflateString: 'text of ' , each as: each; yourself ]
]

{ #category : 'private' }
ZipUseTest >> bytesOf: anArchive [
	^ ByteArray streamContents: [ :out | anArchive writeTo: out ]
]

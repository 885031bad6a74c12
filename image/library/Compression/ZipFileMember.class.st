"
A member of an archive that has been read. Its contents are checked against the size and the CRC-32 in the archive's directory, and never exceed that size.
"
Class {
	#name : 'ZipFileMember',
	#superclass : 'ZipArchiveMember',
	#instVars : [
		'source',
		'headerOffset',
		'bitFlag',
		'compressionMethod',
		'crc32',
		'compressedSize',
		'uncompressedSize'
	],
	#category : 'Compression',
	#package : 'Compression'
}

{ #category : 'initialization' }
ZipFileMember >> readFrom: record of: aZipSource [
	"Takes one entry of the central directory."
	| system nameSize extraSize commentSize attributes |
	source := aZipSource.
	system := record expect: 16r02014B50; next: 1; number: 1.
	bitFlag := record next: 2; number: 2.
	desiredCompressionMethod := compressionMethod := record number: 2.
	lastModTime := self unzipTimestamp: (record number: 4).
	crc32 := record number: 4.
	compressedSize := record number: 4.
	uncompressedSize := record number: 4.
	nameSize := record number: 2.
	extraSize := record number: 2.
	commentSize := record number: 2.
	isTextFile := (record next: 2; number: 2) odd.
	attributes := record next: 2; number: 2.
	headerOffset := record number: 4.
	self fileName: ((ZipArchive textFrom: (record next: nameSize)) copyReplaceAll: '\' with: '/').
	self readExtraFields: (ZipRecord on: (record next: extraSize)).
	fileComment := ZipArchive textFrom: (record next: commentSize).
	unixFileAttributes := (system = 3 and: [ attributes > 0 ])
		ifTrue: [ attributes ]
		ifFalse: [ self isDirectory ifTrue: [ 8r40755 ] ifFalse: [ 8r100666 ] ]
]

{ #category : 'accessing' }
ZipFileMember >> compressionMethod [
	^ compressionMethod
]

{ #category : 'accessing' }
ZipFileMember >> compressedSize [
	^ compressedSize
]

{ #category : 'accessing' }
ZipFileMember >> uncompressedSize [
	^ uncompressedSize
]

{ #category : 'accessing' }
ZipFileMember >> crc32 [
	^ crc32
]

{ #category : 'testing' }
ZipFileMember >> isEncrypted [
	^ bitFlag odd
]

{ #category : 'reading' }
ZipFileMember >> piecesDo: aBlock [
	| in sum size |
	sum := size := 0.
	in := self storedStream.
	compressionMethod = 8 ifTrue: [ in := InflateStream on: in ].
	[ self piecesOf: in do: [ :each |
		(size := size + each size) > uncompressedSize ifTrue: [ ^ self refuse: 'is larger than the archive says' ].
		sum := CRC continue: sum with: each.
		aBlock value: each ] ] ensure: [ in close ].
	(sum = crc32 and: [ size = uncompressedSize ]) ifFalse: [ CRCError signal: fileName , ' is damaged' ]
]

{ #category : 'writing' }
ZipFileMember >> packed [
	desiredCompressionMethod = compressionMethod ifFalse: [ ^ super packed ].
	^ { self storedStream next: compressedSize. crc32. uncompressedSize }
]

{ #category : 'private' }
ZipFileMember >> storedStream [
	| header |
	self isEncrypted ifTrue: [ ^ self refuse: 'is encrypted' ].
	(#( 0 8 ) includes: compressionMethod) ifFalse: [ ^ self refuse: 'is neither stored nor deflated' ].
	header := (source recordAt: headerOffset size: 30) expect: 16r04034B50; next: 22; yourself.
	^ ZipSliceStream on: source from: headerOffset + 30 + (header number: 2) + (header number: 2) count: compressedSize
]

{ #category : 'private' }
ZipFileMember >> refuse: reason [
	^ ZipArchiveError signal: fileName , ' ' , reason
]

{ #category : 'private' }
ZipFileMember >> readExtraFields: record [
	"Only ZIP64's matters: it has each number that was too large for its place."
	[ record remaining >= 4 ] whileTrue: [
		| tag field |
		tag := record number: 2.
		field := ZipRecord on: (record next: ((record number: 2) min: record remaining)).
		tag = 1 ifTrue: [
			uncompressedSize = 16rFFFFFFFF ifTrue: [ uncompressedSize := field number: 8 ].
			compressedSize = 16rFFFFFFFF ifTrue: [ compressedSize := field number: 8 ].
			headerOffset = 16rFFFFFFFF ifTrue: [ headerOffset := field number: 8 ] ] ]
]

{ #category : 'private' }
ZipFileMember >> unzipTimestamp: anInteger [
	"Old Monticello archives count seconds from 1980, which mostly makes no date in DOS's format."
	^ [ DateAndTime fromDosTimestamp: anInteger ]
		on: Error
		do: [ (DateAndTime year: 1980 month: 1 day: 1 offset: Duration zero) + anInteger seconds ]
]

"
A folder that has been added to an archive.
"
Class {
	#name : 'ZipDirectoryMember',
	#superclass : 'ZipArchiveMember',
	#category : 'Compression',
	#package : 'Compression'
}

{ #category : 'initialization' }
ZipDirectoryMember >> initialize [
	super initialize.
	unixFileAttributes := 8r40755.
	desiredCompressionMethod := ZipArchive compressionStored
]

{ #category : 'accessing' }
ZipDirectoryMember >> fileName: aString [
	super fileName: (aString asString withoutSuffix: '/') , '/'
]

{ #category : 'accessing' }
ZipDirectoryMember >> desiredCompressionMethod: anInteger [
	"There is nothing to compress."
]

{ #category : 'accessing' }
ZipDirectoryMember >> uncompressedSize [
	^ 0
]

{ #category : 'testing' }
ZipDirectoryMember >> isDirectory [
	^ true
]

{ #category : 'reading' }
ZipDirectoryMember >> piecesDo: aBlock [
]

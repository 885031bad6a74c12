"
What only the disk has: links, owners, and a limit on open files.
"
Class {
	#name : 'DiskTest',
	#superclass : 'TestCase',
	#instVars : [
		'directory'
	],
	#category : 'Files-Tests',
	#package : 'Files-Tests'
}

{ #category : 'running' }
DiskTest >> setUp [
	super setUp.
	directory := (FileReference newTempFilePrefix: 'weft-test-' suffix: '') createDirectory canonicalize
]

{ #category : 'running' }
DiskTest >> tearDown [
	directory ensureDeleteAll.
	super tearDown
]

{ #category : 'tests' }
DiskTest >> testLinksAreCopiedAsLinks [
	(directory / 'a/file') ensureCreateFile contents: 'x'.
	directory / 'a/dangling' createSymlinkTo: 'nowhere'.
	directory / 'a/loop' createSymlinkTo: '.'.
	directory / 'a' permissions: 8r700; copyAllTo: directory / 'b'.
	self assert: ((directory / 'b') allChildren collect: #isSymlink) equals: #( false true false true ).
	self assert: (directory / 'b/dangling') targetFileReference equals: directory / 'b/nowhere'.
	self assert: (directory / 'b') permissions equals: 8r700
]

{ #category : 'tests' }
DiskTest >> testALinkCannotHideACopyIntoItself [
	(directory / 'a') createDirectory.
	directory / 'link' createSymlinkTo: 'a'.
	self should: [ directory / 'a' copyAllTo: directory / 'link/inside' ] raise: FileSystemError.
	self assertEmpty: (directory / 'a') children
]

{ #category : 'tests' }
DiskTest >> testADanglingLinkIsInTheWay [
	directory / 'link' createSymlinkTo: 'nowhere'.
	self should: [ (directory / 'file') createFile copyTo: directory / 'link' ] raise: FileExists.
	self should: [ directory / 'file' renameTo: 'link' ] raise: FileExists.
	self assert: (directory entries collect: #name) equals: #( 'file' 'link' )
]

{ #category : 'tests' }
DiskTest >> testAMoveToMemoryKeepsWhatItCannotTake [
	| target |
	(directory / 'a/file') ensureCreateFile.
	directory / 'a/link' createSymlinkTo: 'nowhere'.
	target := FileSystem memory / 'a'.
	self should: [ directory / 'a' moveTo: target ] raise: FileAttributeNotSupported.
	self assert: { (directory / 'a') childNames. target exists } equals: #( ('file' 'link') false )
]

{ #category : 'tests' }
DiskTest >> testGoingUpFromALink [
	(directory / 'a/b') ensureCreateDirectory.
	directory / 'link' createSymlinkTo: 'a/b'.
	self assert: (directory / 'link/../c') canonicalize parent basename equals: 'a'
]

{ #category : 'tests' }
DiskTest >> testAttributes [
	| file |
	file := (directory / 'file') createFile.
	directory / 'link' createSymlinkTo: file.
	self assert: (directory / 'link') inode equals: file inode.
	self deny: (directory / 'link') symlinkEntry inode equals: file inode.
	self assert: { file numberOfHardLinks. file isRegular. file uid. '/dev/null' asFileReference isCharacter } equals: { 1. true. directory uid. true }.
	self should: [ (directory / (String new: 300 withAll: $a)) size ] raise: IllegalFileName
]

{ #category : 'tests' }
DiskTest >> testFilesByName [
	| file |
	file := File named: (directory / 'file') fullName.
	file checkDoesNotExist; writeStreamDo: [ :out | out nextPutAll: #[ 1 2 ] ].
	file openForAppend nextPut: 3; close.
	self assert: (file readStreamDo: #upToEnd) equals: #[ 1 2 3 ].
	self should: [ file checkDoesNotExist ] raise: FileAlreadyExistsException
]

{ #category : 'tests' }
DiskTest >> testALocatorIsLookedUpEachTime [
	| locator |
	locator := FileLocator userData / 'a'.
	Smalltalk os environment setEnv: 'XDG_DATA_HOME' value: directory fullName during: [
		locator contents: 'x'; renameTo: 'b'.
		self assert: locator equals: directory / 'b'.
		self assert: (directory / 'b') asFileLocatorOrReference printString equals: '{userData}/b' ].
	self deny: locator equals: directory / 'b'.
	self assert: (directory / 'b') contents equals: 'x'
]

{ #category : 'tests' }
DiskTest >> testTheDesktopsNamesForPlaces [
	directory / 'user-dirs.dirs' contents: 'XDG_DOWNLOAD_DIR="/data/in box"'.
	Smalltalk os environment setEnv: 'XDG_CONFIG_HOME' value: directory fullName during: [
		self assert: FileLocator downloads fullName equals: '/data/in box' ]
]

{ #category : 'tests' }
DiskTest >> testAPathThatGoesUpFromWhatIsNotThereYet [
	(directory / 'a/b') ensureCreateFile.
	directory / 'a' copyAllTo: directory / 'new/../c'.
	self assert: (directory / 'c/b') exists
]

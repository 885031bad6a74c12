"
The disk. Its operations take the names of files, and answer a negated error number when they fail.
Its shortcuts take a String, a Path or a reference, and do what the reference would.
"
Class {
	#name : 'FileSystem',
	#superclass : 'Object',
	#classVars : [
		'Disk',
		'Memory'
	],
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'instance creation' }
FileSystem class >> disk [
	^ Disk ifNil: [ Disk := self new ]
]

{ #category : 'instance creation' }
FileSystem class >> root [
	^ self disk root
]

{ #category : 'instance creation' }
FileSystem class >> workingDirectory [
	^ self disk workingDirectory
]

{ #category : 'instance creation' }
FileSystem class >> / aString [
	^ self root / aString
]

{ #category : 'instance creation' }
FileSystem class >> * aString [
	^ self disk * aString
]

{ #category : 'instance creation' }
FileSystem class >> memory [
	^ MemoryFileSystem new
]

{ #category : 'instance creation' }
FileSystem class >> store: aStore [
	^ aStore fileSystem
]

{ #category : 'instance creation' }
FileSystem class >> currentMemoryFileSystem [
	^ Memory ifNil: [ Memory := self memory ]
]

{ #category : 'references' }
FileSystem >> root [
	^ self referenceTo: Path root
]

{ #category : 'references' }
FileSystem >> workingDirectory [
	^ self referenceTo: self workingDirectoryPath
]

{ #category : 'references' }
FileSystem >> referenceTo: pathOrString [
	^ FileReference fileSystem: self path: pathOrString asPath
]

{ #category : 'references' }
FileSystem >> / aString [
	^ self root / aString
]

{ #category : 'references' }
FileSystem >> * aString [
	^ self referenceTo: aString
]

{ #category : 'references' }
FileSystem >> delimiter [
	^ $/
]

{ #category : 'references' }
FileSystem >> workingDirectoryPath [
	^ (self checkedName: self workingDirectoryName) asPath
]

{ #category : 'testing' }
FileSystem >> isDiskFileSystem [
	^ true
]

{ #category : 'testing' }
FileSystem >> isMemoryFileSystem [
	^ self isDiskFileSystem not
]

{ #category : 'testing' }
FileSystem >> isCaseSensitive [
	^ true
]

{ #category : 'operations' }
FileSystem >> statusOf: name followingLinks: aBoolean [
	"An Array of the mode, the size, and the Unix times of modification, access and change."
	<primitive: 'fileStatus'>
	^ self primitiveFailed
]

{ #category : 'operations' }
FileSystem >> namesIn: name [
	<primitive: 'fileNames'>
	^ self primitiveFailed
]

{ #category : 'operations' }
FileSystem >> createDirectoryNamed: name [
	<primitive: 'fileCreateDirectory'>
	^ self primitiveFailed
]

{ #category : 'operations' }
FileSystem >> deleteNamed: name [
	<primitive: 'fileDelete'>
	^ self primitiveFailed
]

{ #category : 'operations' }
FileSystem >> setPermissionsOf: name to: mode [
	<primitive: 'fileSetPermissions'>
	^ self primitiveFailed
]

{ #category : 'operations' }
FileSystem >> targetOfLink: name [
	<primitive: 'fileReadLink'>
	^ self primitiveFailed
]

{ #category : 'operations' }
FileSystem >> workingDirectoryName [
	<primitive: 'fileWorkingDirectory'>
	^ self primitiveFailed
]

{ #category : 'operations' }
FileSystem >> executableName [
	<primitive: 'fileExecutable'>
	^ self primitiveFailed
]

{ #category : 'operations' }
FileSystem >> open: name mode: mode [
	^ BinaryFileStream open: name mode: mode
]

{ #category : 'operations' }
FileSystem >> attributesOf: name followingLinks: aBoolean [
	"An Array of the mode and the size; the Unix microseconds of modification, access, change and creation;
	and the user, group, inode, device and number of hard links."
	<primitive: 'fileAttributes'>
	^ self primitiveFailed
]

{ #category : 'operations' }
FileSystem >> file: name allows: accessBit [
	"Whether this program may read (4), write (2) or execute (1) the file."
	<primitive: 'fileAllows'>
	^ self primitiveFailed
]

{ #category : 'operations' }
FileSystem >> realNameOf: name [
	<primitive: 'fileRealName'>
	^ self primitiveFailed
]

{ #category : 'operations' }
FileSystem >> renameNamed: name to: newName [
	<primitive: 'fileRename'>
	^ self primitiveFailed
]

{ #category : 'operations' }
FileSystem >> copyNamed: name to: newName [
	"Anything but a directory. A link is copied as a link."
	<primitive: 'fileCopyEntry'>
	^ self primitiveFailed
]

{ #category : 'operations' }
FileSystem >> copyExactly: name to: newName [
	"A whole tree, with its modes, owners, times and links. Nothing is left of a copy that fails."
	<primitive: 'fileCopyExactly'>
	^ self primitiveFailed
]

{ #category : 'operations' }
FileSystem >> createLinkNamed: name to: target [
	<primitive: 'fileCreateLink'>
	^ self primitiveFailed
]

{ #category : 'operations' }
FileSystem >> setOwnerOf: name user: user group: group followingLinks: aBoolean [
	<primitive: 'fileSetOwner'>
	^ self error: 'A user and a group are given by their numbers'
]

{ #category : 'operations' }
FileSystem >> copyContentsOf: name to: newName [
	"With its permissions. A link is followed."
	<primitive: 'fileCopy'>
	^ self primitiveFailed
]

{ #category : 'printing' }
FileSystem >> referencePrefix [
	^ 'File @ '
]

{ #category : 'navigating' }
FileSystem >> resolve: pathOrString [
	^ (self referenceTo: pathOrString) absolutePath
]

{ #category : 'navigating' }
FileSystem >> pathFromString: aString [
	^ aString asPath
]

{ #category : 'navigating' }
FileSystem >> resolveString: aString [
	^ self resolve: aString
]

{ #category : 'navigating' }
FileSystem >> resolvePath: aPath [
	^ self resolve: aPath
]

{ #category : 'navigating' }
FileSystem >> stringFromPath: aPath [
	^ aPath pathString
]

{ #category : 'navigating' }
FileSystem >> checkName: aString fixErrors: fixes [
	"A name that a file can have: aString itself or, if fixes, aString with # for each character that is not allowed."
	| name |
	name := aString collect: [ :each | (each = $/ or: [ each codePoint = 0 ]) ifTrue: [ $# ] ifFalse: [ each ] ].
	name size > 255 ifTrue: [ name := name contractTo: 255 ].
	[ name utf8Encoded size > 255 ] whileTrue: [ name := name contractTo: name size - 1 ].
	(name notEmpty and: [ fixes or: [ name = aString ] ]) ifFalse: [
		^ IllegalFileName new fileName: aString; signal: aString printString , ' cannot be the name of a file' ].
	^ name
]

{ #category : 'shortcuts' }
FileSystem >> exists: pathOrString [
	^ (self referenceTo: pathOrString) exists
]

{ #category : 'shortcuts' }
FileSystem >> isFile: pathOrString [
	^ (self referenceTo: pathOrString) isFile
]

{ #category : 'shortcuts' }
FileSystem >> isDirectory: pathOrString [
	^ (self referenceTo: pathOrString) isDirectory
]

{ #category : 'shortcuts' }
FileSystem >> createDirectory: pathOrString [
	(self referenceTo: pathOrString) createDirectory
]

{ #category : 'shortcuts' }
FileSystem >> ensureCreateDirectory: pathOrString [
	(self referenceTo: pathOrString) ensureCreateDirectory
]

{ #category : 'shortcuts' }
FileSystem >> delete: pathOrString [
	(self referenceTo: pathOrString) delete
]

{ #category : 'shortcuts' }
FileSystem >> isSymlink: pathOrString [
	^ (self referenceTo: pathOrString) isSymlink
]

{ #category : 'shortcuts' }
FileSystem >> isReadable: pathOrString [
	^ (self referenceTo: pathOrString) isReadable
]

{ #category : 'shortcuts' }
FileSystem >> isWritable: pathOrString [
	^ (self referenceTo: pathOrString) isWritable
]

{ #category : 'shortcuts' }
FileSystem >> sizeOf: pathOrString [
	^ (self referenceTo: pathOrString) size
]

{ #category : 'shortcuts' }
FileSystem >> modificationTimeOf: pathOrString [
	^ (self referenceTo: pathOrString) modificationTime
]

{ #category : 'shortcuts' }
FileSystem >> entryAt: pathOrString [
	^ (self referenceTo: pathOrString) asAbsolute entry
]

{ #category : 'shortcuts' }
FileSystem >> entriesAt: pathOrString [
	^ (self referenceTo: pathOrString) asAbsolute entries
]

{ #category : 'shortcuts' }
FileSystem >> entriesAt: pathOrString do: aBlock [
	(self entriesAt: pathOrString) do: aBlock
]

{ #category : 'shortcuts' }
FileSystem >> childNamesAt: pathOrString [
	^ (self referenceTo: pathOrString) childNames
]

{ #category : 'shortcuts' }
FileSystem >> childNamesAt: pathOrString do: aBlock [
	(self childNamesAt: pathOrString) do: aBlock
]

{ #category : 'shortcuts' }
FileSystem >> fileNamesAt: pathOrString [
	^ (self referenceTo: pathOrString) fileNames
]

{ #category : 'shortcuts' }
FileSystem >> fileNamesAt: pathOrString do: aBlock [
	(self fileNamesAt: pathOrString) do: aBlock
]

{ #category : 'shortcuts' }
FileSystem >> directoryNamesAt: pathOrString [
	^ (self referenceTo: pathOrString) directoryNames
]

{ #category : 'shortcuts' }
FileSystem >> directoryNamesAt: pathOrString do: aBlock [
	(self directoryNamesAt: pathOrString) do: aBlock
]

{ #category : 'shortcuts' }
FileSystem >> childrenAt: pathOrString [
	^ (self referenceTo: pathOrString) children collect: [ :each | each absolutePath ]
]

{ #category : 'shortcuts' }
FileSystem >> childrenAt: pathOrString do: aBlock [
	(self childrenAt: pathOrString) do: aBlock
]

{ #category : 'shortcuts' }
FileSystem >> filesAt: pathOrString [
	^ (self referenceTo: pathOrString) files collect: [ :each | each absolutePath ]
]

{ #category : 'shortcuts' }
FileSystem >> filesAt: pathOrString do: aBlock [
	(self filesAt: pathOrString) do: aBlock
]

{ #category : 'shortcuts' }
FileSystem >> directoriesAt: pathOrString [
	^ (self referenceTo: pathOrString) directories collect: [ :each | each absolutePath ]
]

{ #category : 'shortcuts' }
FileSystem >> directoriesAt: pathOrString do: aBlock [
	(self directoriesAt: pathOrString) do: aBlock
]

{ #category : 'shortcuts' }
FileSystem >> copy: source to: destination [
	(self referenceTo: source) copyTo: (self placeNamed: destination)
]

{ #category : 'shortcuts' }
FileSystem >> rename: source to: destination [
	(self referenceTo: source) moveTo: (self placeNamed: destination) refuseIfPresent
]

{ #category : 'shortcuts' }
FileSystem >> move: source to: destination [
	(self referenceTo: source) moveTo: (self placeNamed: destination)
]

{ #category : 'shortcuts' }
FileSystem >> copyAndDelete: source to: destination [
	(self referenceTo: source) copyAllTo: (self placeNamed: destination) refuseIfPresent; deleteAll
]

{ #category : 'shortcuts' }
FileSystem >> copyFrom: aStream to: pathOrString [
	(self referenceTo: pathOrString) refuseIfPresent binaryWriteStreamDo: [ :out |
		[ aStream atEnd ] whileFalse: [ out nextPutAll: (aStream next: 65536) ] ]
]

{ #category : 'shortcuts' }
FileSystem >> readStreamOn: pathOrString [
	^ (self referenceTo: pathOrString) readStream
]

{ #category : 'shortcuts' }
FileSystem >> writeStreamOn: pathOrString [
	^ (self referenceTo: pathOrString) writeStream
]

{ #category : 'shortcuts' }
FileSystem >> binaryReadStreamOn: pathOrString [
	^ (self referenceTo: pathOrString) openForRead
]

{ #category : 'shortcuts' }
FileSystem >> binaryWriteStreamOn: pathOrString [
	^ (self referenceTo: pathOrString) binaryWriteStream
]

{ #category : 'shortcuts' }
FileSystem >> open: pathOrString writable: aBoolean [
	^ (self referenceTo: pathOrString) openWritable: aBoolean
]

{ #category : 'accessing' }
FileSystem >> store [
	^ DiskStore activeClass on: self
]

{ #category : 'accessing' }
FileSystem >> separator [
	^ $:
]

{ #category : 'accessing' }
FileSystem >> extensionDelimiter [
	^ $.
]

{ #category : 'accessing' }
FileSystem >> close [
	"A file system holds nothing open."
]

{ #category : 'comparing' }
FileSystem >> = other [
	^ self class == other class
]

{ #category : 'comparing' }
FileSystem >> hash [
	^ self class hash
]

{ #category : 'private' }
FileSystem >> checkedName: result [
	^ result isString ifTrue: [ result ] ifFalse: [ (FileException for: '.' code: result) signal ]
]

{ #category : 'private' }
FileSystem >> entryClass [
	^ DiskDirectoryEntry
]

{ #category : 'private' }
FileSystem >> symlinkEntryClass [
	^ DiskSymlinkDirectoryEntry
]

{ #category : 'private' }
FileSystem >> placeNamed: destination [
	"A reference may be to another file system."
	^ (destination isKindOf: AbstractFileReference) ifTrue: [ destination ] ifFalse: [ self referenceTo: destination ]
]

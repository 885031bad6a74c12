"
The place of a file or directory, whether or not anything is there, and all that can be done with it.
A subclass says where: it supplies fileSystem, path, withPath:, absolutePath and resolve, and storedName, which is the name to give the file system.
"
Class {
	#name : 'AbstractFileReference',
	#superclass : 'Object',
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'names' }
AbstractFileReference >> fullPath [
	^ self absolutePath
]

{ #category : 'names' }
AbstractFileReference >> fullName [
	^ self absolutePath pathString
]

{ #category : 'names' }
AbstractFileReference >> pathString [
	^ self fullName
]

{ #category : 'names' }
AbstractFileReference >> pathSegments [
	^ self absolutePath segments
]

{ #category : 'names' }
AbstractFileReference >> basename [
	^ self namedPath basename
]

{ #category : 'names' }
AbstractFileReference >> base [
	^ self namedPath base
]

{ #category : 'names' }
AbstractFileReference >> basenameWithoutExtension [
	^ self namedPath basenameWithoutExtension
]

{ #category : 'names' }
AbstractFileReference >> basenameWithoutExtension: extension [
	^ self namedPath basenameWithoutExtension: extension
]

{ #category : 'names' }
AbstractFileReference >> extension [
	^ self namedPath extension
]

{ #category : 'names' }
AbstractFileReference >> extensions [
	^ self namedPath extensions
]

{ #category : 'names' }
AbstractFileReference >> indicator [
	"What a listing shows after the name: / for a directory, and ? for what is absent."
	^ self ifFile: [ '' ] ifDirectory: [ '/' ] ifAbsent: [ '?' ]
]

{ #category : 'names' }
AbstractFileReference >> basenameWithIndicator [
	^ self basename , self indicator
]

{ #category : 'names' }
AbstractFileReference >> fullNameWithIndicator [
	^ self fullName , self indicator
]

{ #category : 'navigating' }
AbstractFileReference >> / aString [
	^ self withPath: self path / aString
]

{ #category : 'navigating' }
AbstractFileReference >> , extension [
	^ self withName: self basename , '.' , extension
]

{ #category : 'navigating' }
AbstractFileReference >> withExtension: extension [
	^ self withName: self basenameWithoutExtension , '.' , extension
]

{ #category : 'navigating' }
AbstractFileReference >> withoutExtension [
	^ self withName: self basenameWithoutExtension
]

{ #category : 'navigating' }
AbstractFileReference >> parent [
	^ self path isRoot ifTrue: [ self ] ifFalse: [ self withPath: self path parent ]
]

{ #category : 'navigating' }
AbstractFileReference >> resolve: other [
	"other, taken from the receiver unless it is absolute."
	((other isKindOf: AbstractFileReference) and: [ other isAbsolute ]) ifTrue: [ ^ other ].
	^ self withPath: (self path resolve: other)
]

{ #category : 'navigating' }
AbstractFileReference >> resolveString: aString [
	^ self resolve: aString
]

{ #category : 'navigating' }
AbstractFileReference >> relativeTo: other [
	^ self absolutePath relativeTo: (self locate: other) absolutePath
]

{ #category : 'navigating' }
AbstractFileReference >> relativeToReference: other [
	^ self relativeTo: other
]

{ #category : 'navigating' }
AbstractFileReference >> canonicalize [
	"The same place without a .. after a name. Such a name is followed first if it is a link."
	^ self path segments
		inject: (self withPath: (self path class withAll: #(  )))
		into: [ :place :each | each = '..' ifTrue: [ place physicalParent ] ifFalse: [ place / each ] ]
]

{ #category : 'navigating' }
AbstractFileReference >> resolvePath: aPath [
	^ self resolve: aPath
]

{ #category : 'navigating' }
AbstractFileReference >> nextVersion [
	"The receiver if it is absent, and otherwise name.N.ext, where N is one more than the highest so far."
	| base |
	self exists ifFalse: [ ^ self ].
	base := self basenameWithoutExtension.
	((base copyAfterLast: $.) notEmpty and: [ (base copyAfterLast: $.) isAllDigits ]) ifTrue: [ base := base copyUpToLast: $. ].
	^ self withName: (self parent nextNameFor: base extension: self extension)
]

{ #category : 'navigating' }
AbstractFileReference >> resolveReference: aReference [
	^ self resolve: aReference
]

{ #category : 'navigating' }
AbstractFileReference >> relativeToPath: aPath [
	^ self relativeTo: aPath
]

{ #category : 'navigating' }
AbstractFileReference >> makeRelative: other [
	^ (self locate: other) relativeTo: self
]

{ #category : 'navigating' }
AbstractFileReference >> parentUpTo: name [
	^ self withPath: (self path parentUpTo: name)
]

{ #category : 'navigating' }
AbstractFileReference >> copyWithPath: aPath [
	^ self withPath: aPath
]

{ #category : 'testing' }
AbstractFileReference >> exists [
	^ (self attributesFollowingLinks: true) isArray
]

{ #category : 'testing' }
AbstractFileReference >> isAbsent [
	^ self exists not
]

{ #category : 'testing' }
AbstractFileReference >> isFile [
	^ self exists and: [ self isDirectory not ]
]

{ #category : 'testing' }
AbstractFileReference >> isDirectory [
	^ (self typeFollowingLinks: true) = 4
]

{ #category : 'testing' }
AbstractFileReference >> isSymlink [
	^ (self typeFollowingLinks: false) = 10
]

{ #category : 'testing' }
AbstractFileReference >> isReadable [
	^ self fileSystem file: self storedName allows: 4
]

{ #category : 'testing' }
AbstractFileReference >> isWritable [
	^ self fileSystem file: self storedName allows: 2
]

{ #category : 'testing' }
AbstractFileReference >> isExecutable [
	^ self fileSystem file: self storedName allows: 1
]

{ #category : 'testing' }
AbstractFileReference >> isHidden [
	^ self basename beginsWith: '.'
]

{ #category : 'testing' }
AbstractFileReference >> isRoot [
	^ self absolutePath isRoot
]

{ #category : 'testing' }
AbstractFileReference >> hasChildren [
	^ self isDirectory and: [ self childNames notEmpty ]
]

{ #category : 'testing' }
AbstractFileReference >> hasFiles [
	^ self isDirectory and: [ self files notEmpty ]
]

{ #category : 'testing' }
AbstractFileReference >> hasDirectories [
	^ self isDirectory and: [ self directories notEmpty ]
]

{ #category : 'testing' }
AbstractFileReference >> contains: other [
	| place |
	place := self locate: other.
	^ self fileSystem = place fileSystem and: [ self absolutePath contains: place absolutePath ]
]

{ #category : 'testing' }
AbstractFileReference >> isContainedBy: other [
	^ other asFileReference contains: self
]

{ #category : 'testing' }
AbstractFileReference >> isChildOf: other [
	^ self parent = other
]

{ #category : 'testing' }
AbstractFileReference >> ifExists: aBlock [
	^ self ifExists: aBlock ifAbsent: [ self ]
]

{ #category : 'testing' }
AbstractFileReference >> ifAbsent: aBlock [
	^ self ifExists: [ self ] ifAbsent: aBlock
]

{ #category : 'testing' }
AbstractFileReference >> ifExists: existsBlock ifAbsent: absentBlock [
	^ (self exists ifTrue: [ existsBlock ] ifFalse: [ absentBlock ]) cull: self
]

{ #category : 'testing' }
AbstractFileReference >> ifFile: fileBlock ifDirectory: directoryBlock ifAbsent: absentBlock [
	^ self ifExists: (self isDirectory ifTrue: [ directoryBlock ] ifFalse: [ fileBlock ]) ifAbsent: absentBlock
]

{ #category : 'testing' }
AbstractFileReference >> isFIFO [
	^ self exists and: [ self entry isFIFO ]
]

{ #category : 'testing' }
AbstractFileReference >> isCharacter [
	"Whether I name a character device."
	^ self exists and: [ self entry isCharacter ]
]

{ #category : 'testing' }
AbstractFileReference >> isBlock [
	"Whether I name a block device."
	^ self exists and: [ self entry isBlock ]
]

{ #category : 'testing' }
AbstractFileReference >> isRegular [
	^ self exists and: [ self entry isRegular ]
]

{ #category : 'testing' }
AbstractFileReference >> isSocket [
	^ self exists and: [ self entry isSocket ]
]

{ #category : 'testing' }
AbstractFileReference >> containsPath: aPath [
	^ self contains: aPath
]

{ #category : 'testing' }
AbstractFileReference >> containsReference: aReference [
	^ self contains: aReference
]

{ #category : 'attributes' }
AbstractFileReference >> size [
	^ self entry size
]

{ #category : 'attributes' }
AbstractFileReference >> modificationTime [
	^ self entry modificationTime
]

{ #category : 'attributes' }
AbstractFileReference >> accessTime [
	^ self entry accessTime
]

{ #category : 'attributes' }
AbstractFileReference >> changeTime [
	^ self entry changeTime
]

{ #category : 'attributes' }
AbstractFileReference >> creationTime [
	^ self entry creationTime
]

{ #category : 'attributes' }
AbstractFileReference >> permissions [
	^ self entry permissions
]

{ #category : 'attributes' }
AbstractFileReference >> permissions: permissions [
	"Takes a FileSystemPermission or an Integer."
	self check: (self fileSystem setPermissionsOf: self storedName to: permissions asInteger)
]

{ #category : 'attributes' }
AbstractFileReference >> entry [
	^ self fileSystem entryClass reference: self resolve statAttributes: (self check: (self attributesFollowingLinks: true))
]

{ #category : 'attributes' }
AbstractFileReference >> symlinkEntry [
	^ self fileSystem symlinkEntryClass reference: self resolve statAttributes: (self check: (self attributesFollowingLinks: false))
]

{ #category : 'attributes' }
AbstractFileReference >> humanReadableSize [
	^ self size humanReadableSISizeString
]

{ #category : 'attributes' }
AbstractFileReference >> uid [
	^ self entry uid
]

{ #category : 'attributes' }
AbstractFileReference >> gid [
	^ self entry gid
]

{ #category : 'attributes' }
AbstractFileReference >> inode [
	^ self entry inode
]

{ #category : 'attributes' }
AbstractFileReference >> deviceId [
	^ self entry deviceId
]

{ #category : 'attributes' }
AbstractFileReference >> numberOfHardLinks [
	^ self entry numberOfHardLinks
]

{ #category : 'attributes' }
AbstractFileReference >> uid: user gid: group [
	"nil leaves either as it is."
	self check: (self fileSystem setOwnerOf: self storedName user: user group: group followingLinks: true)
]

{ #category : 'contents' }
AbstractFileReference >> contents [
	^ self readStreamDo: [ :in | in upToEnd ]
]

{ #category : 'contents' }
AbstractFileReference >> binaryContents [
	^ self binaryReadStreamDo: [ :in | in upToEnd ]
]

{ #category : 'contents' }
AbstractFileReference >> contents: aString [
	"Replaces what the file holds."
	self use: (self fileSystem open: self storedName mode: #truncate) in: [ :out | out nextPutAll: aString ]
]

{ #category : 'streams' }
AbstractFileReference >> binaryReadStream [
	"Of the class that Pharo answers, since programs add their ways of reading to it."
	^ ZnBufferedReadStream on: self openForRead
]

{ #category : 'streams' }
AbstractFileReference >> binaryReadStreamDo: aBlock [
	^ self use: self binaryReadStream in: aBlock
]

{ #category : 'streams' }
AbstractFileReference >> binaryReadStreamDo: aBlock ifAbsent: absentBlock [
	^ self isFile ifTrue: [ self binaryReadStreamDo: aBlock ] ifFalse: [ absentBlock value ]
]

{ #category : 'streams' }
AbstractFileReference >> binaryWriteStream [
	"Writes over the file from its start and, as in Pharo, leaves what lies beyond."
	^ self fileSystem open: self storedName mode: #write
]

{ #category : 'streams' }
AbstractFileReference >> binaryWriteStreamDo: aBlock [
	^ self use: self binaryWriteStream in: aBlock
]

{ #category : 'streams' }
AbstractFileReference >> binaryWriteStreamDo: aBlock ifPresent: presentBlock [
	^ self exists ifTrue: [ presentBlock value ] ifFalse: [ self binaryWriteStreamDo: aBlock ]
]

{ #category : 'streams' }
AbstractFileReference >> readStream [
	^ self readStreamEncoded: ZnCharacterEncoder utf8
]

{ #category : 'streams' }
AbstractFileReference >> readStreamDo: aBlock [
	^ self use: self readStream in: aBlock
]

{ #category : 'streams' }
AbstractFileReference >> readStreamDo: aBlock ifAbsent: absentBlock [
	^ self isFile ifTrue: [ self readStreamDo: aBlock ] ifFalse: [ absentBlock value ]
]

{ #category : 'streams' }
AbstractFileReference >> readStreamIfAbsent: absentBlock [
	^ self isFile ifTrue: [ self readStream ] ifFalse: [ absentBlock value ]
]

{ #category : 'streams' }
AbstractFileReference >> readStreamEncoded: encoding [
	| encoder |
	encoder := encoding asZnCharacterEncoder.
	^ ZnCharacterReadStream on: self openForRead encoding: encoder
]

{ #category : 'streams' }
AbstractFileReference >> readStreamEncoded: encoding do: aBlock [
	^ self use: (self readStreamEncoded: encoding) in: aBlock
]

{ #category : 'streams' }
AbstractFileReference >> writeStream [
	^ self writeStreamEncoded: ZnCharacterEncoder utf8
]

{ #category : 'streams' }
AbstractFileReference >> writeStreamDo: aBlock [
	^ self use: self writeStream in: aBlock
]

{ #category : 'streams' }
AbstractFileReference >> writeStreamDo: aBlock ifPresent: presentBlock [
	^ self exists ifTrue: [ presentBlock value ] ifFalse: [ self writeStreamDo: aBlock ]
]

{ #category : 'streams' }
AbstractFileReference >> writeStreamIfPresent: presentBlock [
	^ self exists ifTrue: [ presentBlock value ] ifFalse: [ self writeStream ]
]

{ #category : 'streams' }
AbstractFileReference >> writeStreamEncoded: encoding [
	| encoder |
	encoder := encoding asZnCharacterEncoder.
	^ ZnCharacterWriteStream on: self binaryWriteStream encoding: encoder
]

{ #category : 'streams' }
AbstractFileReference >> writeStreamEncoded: encoding do: aBlock [
	^ self use: (self writeStreamEncoded: encoding) in: aBlock
]

{ #category : 'streams' }
AbstractFileReference >> appendStream [
	^ ZnCharacterWriteStream on: self binaryAppendStream
]

{ #category : 'streams' }
AbstractFileReference >> appendStreamDo: aBlock [
	^ self use: self appendStream in: aBlock
]

{ #category : 'streams' }
AbstractFileReference >> binaryReadStreamIfAbsent: absentBlock [
	^ self isFile ifTrue: [ self binaryReadStream ] ifFalse: [ absentBlock value ]
]

{ #category : 'streams' }
AbstractFileReference >> unbufferedBinaryWriteStream [
	"In Pharo, the stream under the buffer. Here that is the same one, so flush it when a reader should see the bytes."
	^ self binaryWriteStream
]

{ #category : 'streams' }
AbstractFileReference >> binaryAppendStream [
	^ self fileSystem open: self storedName mode: #append
]

{ #category : 'streams' }
AbstractFileReference >> openWritable: aBoolean [
	^ FileSystemHandle open: self writable: aBoolean
]

{ #category : 'streams' }
AbstractFileReference >> lockDuring: aBlock [
	"Waits for the lock on the file, which is made if need be. aBlock may take the stream that holds the lock."
	^ self binaryWriteStreamDo: [ :stream | aBlock cull: stream lock ]
]

{ #category : 'enumerating' }
AbstractFileReference >> childNames [
	"In order of their code points."
	^ self
		check: (self fileSystem namesIn: self storedName)
		classes: { #notFound. DirectoryDoesNotExist. #notDirectory. DirectoryDoesNotExist }
]

{ #category : 'enumerating' }
AbstractFileReference >> children [
	^ self childNames collect: [ :each | self / each ]
]

{ #category : 'enumerating' }
AbstractFileReference >> entries [
	^ self children collect: [ :each | each ownEntry ]
]

{ #category : 'enumerating' }
AbstractFileReference >> files [
	^ self children select: [ :each | each isFile ]
]

{ #category : 'enumerating' }
AbstractFileReference >> directories [
	^ self children select: [ :each | each isDirectory ]
]

{ #category : 'enumerating' }
AbstractFileReference >> fileNames [
	^ self files collect: [ :each | each basename ]
]

{ #category : 'enumerating' }
AbstractFileReference >> directoryNames [
	^ self directories collect: [ :each | each basename ]
]

{ #category : 'enumerating' }
AbstractFileReference >> allChildren [
	"The receiver and everything under it, the shallower first. Links to directories are not followed."
	| all index |
	all := OrderedCollection with: self.
	all addAll: self children.
	index := 1.
	[ (index := index + 1) <= all size ] whileTrue: [
		(all at: index) isRealDirectory ifTrue: [ all addAll: (all at: index) children ] ].
	^ all asArray
]

{ #category : 'enumerating' }
AbstractFileReference >> allFiles [
	^ self allChildren select: [ :each | each isFile ]
]

{ #category : 'enumerating' }
AbstractFileReference >> allDirectories [
	^ self allChildren select: [ :each | each isDirectory ]
]

{ #category : 'enumerating' }
AbstractFileReference >> childrenMatching: patterns [
	^ self children select: [ :each | each matchesAnyOf: patterns ]
]

{ #category : 'enumerating' }
AbstractFileReference >> filesMatching: patterns [
	^ self files select: [ :each | each matchesAnyOf: patterns ]
]

{ #category : 'enumerating' }
AbstractFileReference >> directoriesMatching: patterns [
	^ self directories select: [ :each | each matchesAnyOf: patterns ]
]

{ #category : 'enumerating' }
AbstractFileReference >> allChildrenMatching: patterns [
	^ self allChildren select: [ :each | each matchesAnyOf: patterns ]
]

{ #category : 'enumerating' }
AbstractFileReference >> allFilesMatching: patterns [
	^ self allFiles select: [ :each | each matchesAnyOf: patterns ]
]

{ #category : 'enumerating' }
AbstractFileReference >> glob: aBlock [
	"aBlock takes the entry of each file."
	^ self allChildren select: [ :each | aBlock value: each ownEntry ]
]

{ #category : 'enumerating' }
AbstractFileReference >> allEntries [
	^ self allChildren collect: [ :each | each ownEntry ]
]

{ #category : 'enumerating' }
AbstractFileReference >> allDirectoriesMatching: patterns [
	^ self allDirectories select: [ :each | each matchesAnyOf: patterns ]
]

{ #category : 'creating' }
AbstractFileReference >> createFile [
	self parent isDirectory ifFalse: [ DirectoryDoesNotExist signalWith: self parent ].
	(self fileSystem open: self storedName mode: #new) close
]

{ #category : 'creating' }
AbstractFileReference >> ensureCreateFile [
	self isFile ifTrue: [ ^ self ].
	self parent ensureCreateDirectory.
	self binaryWriteStream close
]

{ #category : 'creating' }
AbstractFileReference >> createDirectory [
	self
		check: (self fileSystem createDirectoryNamed: self storedName)
		classes: { #notFound. DirectoryDoesNotExist. #exists. self isFile ifTrue: [ FileExists ] ifFalse: [ DirectoryExists ] }
]

{ #category : 'creating' }
AbstractFileReference >> ensureCreateDirectory [
	self isDirectory ifTrue: [ ^ self ].
	self withoutLastName exists ifFalse: [ self withoutLastName ensureCreateDirectory ].
	[ self createDirectory ]
		on: DirectoryExists
		do: [ :madeMeanwhile | self isDirectory ifFalse: [ madeMeanwhile pass ] ]
]

{ #category : 'deleting' }
AbstractFileReference >> delete [
	| result |
	result := (self fileSystem deleteNamed: self storedName) ifNil: [ ^ self ].
	(CannotDeleteFileException for: self fullName code: result classes: { #notFound. FileDoesNotExistException. #notEmpty. DirectoryIsNotEmpty }) signal
]

{ #category : 'deleting' }
AbstractFileReference >> deleteIfAbsent: aBlock [
	self isTaken ifTrue: [ self delete ] ifFalse: [ aBlock value ]
]

{ #category : 'deleting' }
AbstractFileReference >> ensureDelete [
	self deleteIfAbsent: [  ]
]

{ #category : 'deleting' }
AbstractFileReference >> deleteAll [
	"A link is deleted, not what it points to."
	self isRealDirectory ifTrue: [ self deleteAllChildren ].
	self delete
]

{ #category : 'deleting' }
AbstractFileReference >> deleteAllChildren [
	self children do: [ :each | each deleteAll ]
]

{ #category : 'deleting' }
AbstractFileReference >> ensureDeleteAll [
	self isTaken ifTrue: [ self deleteAll ]
]

{ #category : 'deleting' }
AbstractFileReference >> ensureDeleteAllChildren [
	self exists ifTrue: [ self deleteAllChildren ]
]

{ #category : 'copying and moving' }
AbstractFileReference >> copyTo: destination [
	"Copies a file, or makes an empty directory for a directory. A link is followed."
	| target |
	target := destination asFileReference refuseIfPresent.
	self entry isDirectory ifTrue: [ ^ target createDirectory ].
	(self isRegular and: [ self sharesDiskWith: target ])
		ifTrue: [ target check: (self fileSystem copyContentsOf: self storedName to: target storedName) ]
		ifFalse: [ self binaryReadStreamDo: [ :in | target fileSystem copyFrom: in to: target path ] ]
]

{ #category : 'copying and moving' }
AbstractFileReference >> copyAllTo: destination [
	"Links inside a directory are copied as links. The receiver itself is followed, unless it leads nowhere."
	| target |
	target := destination asFileReference.
	self exists ifFalse: [ ^ self copyEntryTo: target ].
	self isDirectory ifFalse: [ ^ self copyTo: target ].
	self refuseToEnclose: target.
	self copyDirectoryTo: target
]

{ #category : 'copying and moving' }
AbstractFileReference >> moveTo: destination [
	"Moves the file to destination, or into it if that is a directory, and refers to the new place."
	| target |
	self symlinkEntry.
	target := destination asFileReference.
	target isDirectory ifTrue: [ target := target / self basename ].
	target refuseIfPresent parent isDirectory ifFalse: [ DirectoryDoesNotExist signalWith: target parent ].
	self isRealDirectory ifTrue: [ self refuseToEnclose: target ].
	(self tryRenamingTo: target) ifFalse: [ self copyForMovingTo: target; deleteAll ].
	self referTo: target
]

{ #category : 'copying and moving' }
AbstractFileReference >> renameTo: name [
	self moveTo: (self parent resolve: name) refuseIfPresent
]

{ #category : 'comparing' }
AbstractFileReference >> = other [
	^ (other isKindOf: AbstractFileReference) and: [
		self fileSystem = other fileSystem and: [ self absolutePath canonicalize = other absolutePath canonicalize ] ]
]

{ #category : 'comparing' }
AbstractFileReference >> hash [
	^ self absolutePath canonicalize hash
]

{ #category : 'comparing' }
AbstractFileReference >> <= other [
	^ self fullName <= other fullName
]

{ #category : 'versions' }
AbstractFileReference >> versionNumberFor: base extension: extension [
	"The highest N among my files of the form base.N.extension, or 0."
	^ self childNames inject: 0 into: [ :highest :each | highest max: ((self versionIn: each of: base extension: extension) ifNil: [ 0 ]) ]
]

{ #category : 'versions' }
AbstractFileReference >> nextNameFor: base extension: extension [
	^ ('.' join: { base. ((self versionNumberFor: base extension: extension) + 1) printString. extension }) withoutSuffix: '.'
]

{ #category : 'versions' }
AbstractFileReference >> lastFileFor: base extension: extension [
	| versions |
	versions := self files select: [ :each | (self versionIn: each basename of: base extension: extension) notNil ].
	versions isEmpty ifTrue: [ ^ FileDoesNotExistException signalWith: self / (base , '.*.' , extension) ].
	^ versions detectMax: [ :each | self versionIn: each basename of: base extension: extension ]
]

{ #category : 'links' }
AbstractFileReference >> symlinkUid: user gid: group [
	self check: (self fileSystem setOwnerOf: self storedName user: user group: group followingLinks: false)
]

{ #category : 'links' }
AbstractFileReference >> symlinkTarget [
	^ self resolve parent resolve: (self check: (self fileSystem targetOfLink: self storedName))
]

{ #category : 'links' }
AbstractFileReference >> targetFileReference [
	^ self isSymlink ifTrue: [ self symlinkTarget ] ifFalse: [ self resolve ]
]

{ #category : 'links' }
AbstractFileReference >> targetPath [
	^ self targetFileReference absolutePath
]

{ #category : 'links' }
AbstractFileReference >> createSymlinkTo: target [
	"Makes the receiver a link. A relative String or Path is kept as it is, and so is taken from the link's directory."
	self
		check: (self fileSystem createLinkNamed: self storedName to: (target isString ifTrue: [ target ] ifFalse: [ target pathString ]))
		classes: { #notFound. DirectoryDoesNotExist. #exists. FileExists }
]

{ #category : 'private' }
AbstractFileReference >> typeFollowingLinks: aBoolean [
	"The top bits of the Unix mode, or nil."
	| attributes |
	attributes := self attributesFollowingLinks: aBoolean.
	^ attributes isArray ifTrue: [ attributes first bitShift: -12 ]
]

{ #category : 'private' }
AbstractFileReference >> isRealDirectory [
	^ (self typeFollowingLinks: false) = 4
]

{ #category : 'private' }
AbstractFileReference >> matchesAnyOf: patterns [
	^ (patterns isString ifTrue: [ patterns substrings: ';' ] ifFalse: [ patterns ]) anySatisfy: [ :each |
		each match: self basename ]
]

{ #category : 'private' }
AbstractFileReference >> refuseIfPresent [
	self isTaken ifTrue: [ FileExists new fileName: self fullName; signal: self fullName , ' exists already' ]
]

{ #category : 'private' }
AbstractFileReference >> use: aStream in: aBlock [
	^ [ aBlock value: aStream ] ensure: [ aStream close ]
]

{ #category : 'private' }
AbstractFileReference >> check: result [
	^ self check: result classes: { #notFound. FileDoesNotExistException }
]

{ #category : 'private' }
AbstractFileReference >> check: result classes: pairs [
	^ result isInteger
		ifTrue: [ (FileException for: self fullName code: result classes: pairs) signal ]
		ifFalse: [ result ]
]

{ #category : 'private' }
AbstractFileReference >> tryRenamingTo: target [
	"False if the two are not on one device, so that the file has to be copied."
	| result |
	self fileSystem = target fileSystem ifFalse: [ ^ false ].
	result := self fileSystem renameNamed: self storedName to: target storedName.
	(result notNil and: [ (FileException kindOf: result) == #otherDevice ]) ifTrue: [ ^ false ].
	self check: result.
	^ true
]

{ #category : 'private' }
AbstractFileReference >> attributesFollowingLinks: aBoolean [
	^ self fileSystem attributesOf: self storedName followingLinks: aBoolean
]

{ #category : 'private' }
AbstractFileReference >> isTaken [
	"Unlike exists, true of a link that leads nowhere."
	^ (self attributesFollowingLinks: false) isArray
]

{ #category : 'private' }
AbstractFileReference >> ownEntry [
	"An entry even for a link that leads nowhere."
	^ [ self entry ] on: FileException do: [ :error | self symlinkEntry ]
]

{ #category : 'private' }
AbstractFileReference >> namedPath [
	"A path that ends in my name."
	^ (self path isEmpty or: [ self path basename = '..' ]) ifTrue: [ self absolutePath ] ifFalse: [ self path ]
]

{ #category : 'private' }
AbstractFileReference >> withName: aString [
	^ self parent / aString
]

{ #category : 'private' }
AbstractFileReference >> locate: other [
	"A String or a Path names a place in my file system."
	^ self fileSystem placeNamed: other
]

{ #category : 'private' }
AbstractFileReference >> physicalParent [
	^ (self isSymlink ifTrue: [ self followedLink ] ifFalse: [ self ]) parent
]

{ #category : 'private' }
AbstractFileReference >> followedLink [
	^ self exists ifTrue: [ self realFile ] ifFalse: [ self symlinkTarget in: [ :target | target withPath: target path canonicalize ] ]
]

{ #category : 'private' }
AbstractFileReference >> realFile [
	"With every link followed, as far as there are files."
	self exists ifFalse: [ ^ (self withoutLastName realFile / self absolutePath basename) canonicalize ].
	^ self fileSystem referenceTo: (self check: (self fileSystem realNameOf: self storedName))
]

{ #category : 'private' }
AbstractFileReference >> versionIn: name of: base extension: extension [
	| suffix digits |
	suffix := extension ifNotEmpty: [ '.' , extension ] ifEmpty: [ '' ].
	digits := (name withoutPrefix: base , '.') withoutSuffix: suffix.
	^ (name = (base , '.' , digits , suffix) and: [ digits notEmpty and: [ digits isAllDigits ] ]) ifTrue: [ digits asInteger ]
]

{ #category : 'private' }
AbstractFileReference >> sharesDiskWith: other [
	^ self fileSystem isDiskFileSystem and: [ other fileSystem isDiskFileSystem ]
]

{ #category : 'private' }
AbstractFileReference >> refuseToEnclose: target [
	(self realFile = target realFile or: [ self realFile contains: target realFile ]) ifTrue: [
		FileSystemError new fileName: self fullName; signal: self fullName , ' cannot be put into itself' ]
]

{ #category : 'private' }
AbstractFileReference >> copyDirectoryTo: target [
	| children |
	children := self children.
	target isDirectory ifFalse: [ target ensureCreateDirectory; beNoMoreOpenThan: self ].
	children do: [ :each | each copyEntryTo: target / each basename ]
]

{ #category : 'private' }
AbstractFileReference >> copyEntryTo: target [
	"Follows no link, unless the copy is to a file system that has none."
	self symlinkEntry isDirectory ifTrue: [ ^ self copyDirectoryTo: target ].
	(self sharesDiskWith: target) ifTrue: [
		^ target refuseIfPresent check: (self fileSystem copyNamed: self storedName to: target storedName) ].
	self isRegular ifFalse: [ ^ FileAttributeNotSupported signalWith: self ].
	self copyTo: target
]

{ #category : 'private' }
AbstractFileReference >> copyForMovingTo: target [
	(self sharesDiskWith: target)
		ifTrue: [ target check: (self fileSystem copyExactly: self storedName to: target storedName) ]
		ifFalse: [ [ self copyEntryTo: target ] ifCurtailed: [ target ensureDeleteAll ] ]
]

{ #category : 'private' }
AbstractFileReference >> openForRead [
	^ self fileSystem open: self storedName mode: #read
]

{ #category : 'private' }
AbstractFileReference >> withoutLastName [
	"Unlike parent, shorter even if that name is .."
	| names |
	names := self absolutePath segments.
	^ self fileSystem referenceTo: (AbsolutePath withAll: (names first: (names size - 1 max: 0)))
]

{ #category : 'private' }
AbstractFileReference >> beNoMoreOpenThan: other [
	| excess |
	excess := (self entry mode bitAnd: 8r77) bitClear: other entry mode.
	excess = 0 ifFalse: [ self permissions: (self entry mode bitAnd: 8r7777) - excess ]
]

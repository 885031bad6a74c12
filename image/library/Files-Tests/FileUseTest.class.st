"
Files and directories on the disk, inside a fresh temporary directory.
"
Class {
	#name : 'FileUseTest',
	#superclass : 'TestCase',
	#instVars : [
		'directory',
		'file'
	],
	#category : 'Files-Tests',
	#package : 'Files-Tests'
}

{ #category : 'running' }
FileUseTest >> newDirectory [
	^ FileReference newTempFilePrefix: 'weft-test-' suffix: ''
]

{ #category : 'running' }
FileUseTest >> setUp [
	super setUp.
	directory := self newDirectory createDirectory.
	file := directory / 'fïle.txt'
]

{ #category : 'running' }
FileUseTest >> tearDown [
	directory ensureDeleteAll.
	super tearDown
]

{ #category : 'tests' }
FileUseTest >> testText [
	file writeStreamDo: [ :out | out << 'aλ'; nextPut: $é; lf; print: 42 ].
	self assert: file size equals: 8.
	self assert: file contents lines equals: #( 'aλé' '42' ).
	file readStreamDo: [ :in |
		self assert: { in next. in peek. in position. in upTo: $é. in nextLine. in next: 5. in next. in atEnd }
			equals: #( $a $λ 1 'λ' '' '42' nil true ) ]
]

{ #category : 'tests' }
FileUseTest >> testLinesAcrossBuffers [
	| lines |
	lines := (1 to: 9000) collect: [ :each | 'λ' , each printString ].
	file writeStreamDo: [ :out | lines do: [ :each | out << each; crlf ] ].
	self
		assert: (Array streamContents: [ :out | file readStreamDo: [ :in | in linesDo: [ :each | out nextPut: each ] ] ])
		equals: lines
]

{ #category : 'tests' }
FileUseTest >> testReadingAndWritingInTurn [
	file contents: 'abcdef'.
	file binaryWriteStreamDo: [ :stream |
		self assert: stream next equals: 97.
		stream nextPut: 88.
		self assert: { stream position. stream next. stream size } equals: #( 2 99 6 ).
		stream setToEnd; uint16: 16r4142; position: 4.
		self assert: stream upToEnd asString equals: 'efAB' ].
	self assert: file contents equals: 'aXcdefAB'
]

{ #category : 'tests' }
FileUseTest >> testOverwritingTruncatingAndAppending [
	file contents: 'abcdef'.
	file writeStreamDo: [ :out | out << 'X' ].
	self assert: file contents equals: 'Xbcdef'.
	file writeStreamDo: [ :out | out truncate; << 'Y' ].
	file appendStreamDo: [ :out | out << 'Z' ].
	self assert: file contents equals: 'YZ'
]

{ #category : 'tests' }
FileUseTest >> testClosedStream [
	| in |
	file contents: 'abc'.
	in := file readStreamDo: [ :stream | stream next; yourself ].
	self assert: in closed.
	self should: [ in next ] raise: FileException
]

{ #category : 'tests' }
FileUseTest >> testErrors [
	self should: [ file contents ] raise: FileDoesNotExistException.
	self should: [ file delete ] raise: FileDoesNotExistException.
	self should: [ file children ] raise: DirectoryDoesNotExist.
	self should: [ directory contents ] raise: FileException.
	self should: [ directory createDirectory ] raise: DirectoryExists.
	file createFile.
	self should: [ file createFile ] raise: FileAlreadyExistsException.
	self should: [ file createDirectory ] raise: FileExists.
	self should: [ directory delete ] raise: DirectoryIsNotEmpty.
	self should: [ file binaryReadStreamDo: [ :in | in nextPut: 1 ] ] raise: FileException
]

{ #category : 'tests' }
FileUseTest >> testTrees [
	(directory / 'a/b/c.st') ensureCreateFile contents: 'c'.
	directory / 'a' copyAllTo: directory / 'd'.
	directory / 'a' renameTo: 'e'.
	self assert: directory childNames equals: #( 'd' 'e' ).
	self
		assert: ((directory allFilesMatching: '*.st') collect: [ :each | (each relativeTo: directory) pathString ])
		equals: #( 'd/b/c.st' 'e/b/c.st' ).
	self assert: (directory / 'd/b/c.st') contents equals: 'c'.
	self should: [ directory copyAllTo: directory / 'd' ] raise: FileSystemError
]

{ #category : 'tests' }
FileUseTest >> testMovingKeepsWhatIsThere [
	file contents: 'one'.
	directory / 'other' contents: 'two'.
	self should: [ file moveTo: directory / 'other' ] raise: FileAlreadyExistsException.
	self assert: (directory / 'other') contents equals: 'two'
]

{ #category : 'tests' }
FileUseTest >> testNextVersion [
	| file |
	file := FileSystem memory / 'notes.txt'.
	self assert: file nextVersion equals: file.
	file ensureCreateFile.
	file nextVersion ensureCreateFile.
	self assert: file nextVersion basename equals: 'notes.2.txt'
]

{ #category : 'tests' }
FileUseTest >> testNumbers [
	file binaryWriteStreamDo: [ :out | out int8: -2; int16: -300; uint32: 70000; nextLittleEndianNumber: 2 put: 258 ].
	self assert: file binaryContents equals: #[ 254 254 212 0 1 17 112 2 1 ].
	file binaryReadStreamDo: [ :in |
		self assert: { in int8. in int16. in uint32. in nextLittleEndianNumber: 2 } equals: #( -2 -300 70000 258 ) ]
]

{ #category : 'tests' }
FileUseTest >> testAppendingGoesToTheEndOfWhatOthersWrote [
	| out |
	file contents: 'ab'.
	out := file binaryAppendStream.
	self assert: out position equals: 2.
	file appendStreamDo: [ :other | other << 'c' ].
	out nextPutAll: 'd'; close.
	self assert: file contents equals: 'abcd'
]

{ #category : 'tests' }
FileUseTest >> testEntries [
	| entries |
	file contents: 'abc'.
	(directory / 'sub') createDirectory.
	entries := directory entries.
	file contents: 'longer'.
	self assert: (entries collect: [ :each | { each name. each size. each isDirectory } ]) equals: #( ('fïle.txt' 3 false) ('sub' 0 true) ).
	self assert: entries first contents equals: 'longer'.
	self assert: (directory glob: [ :each | each size > 0 ]) equals: { file }.
	self should: [ (directory / 'none') entry ] raise: FileDoesNotExistException
]

{ #category : 'tests' }
FileUseTest >> testPermissions [
	file createFile permissions: 8r640.
	self assert: file permissions printString equals: 'rw-r-----'.
	self assert: { file permissions groupRead. file permissions otherRead. file isExecutable } equals: #( true false false ).
	file permissions: (FileSystemPermission posixPermissions: 8r750).
	self assert: file isExecutable.
	self assert: { file permissions = 8r750. 8r750 = file permissions. file permissions bitAnd: 8r70 } equals: #( true true 8r50 )
]

{ #category : 'tests' }
FileUseTest >> testEitherNameCatchesAFileInTheWay [
	file createFile.
	self should: [ file copyTo: file ] raise: FileExists.
	self should: [ file copyTo: file ] raise: FileAlreadyExistsException
]

{ #category : 'tests' }
FileUseTest >> testADirectoryCannotBeMovedIntoItself [
	(directory / 'a/b/c') ensureCreateFile.
	self should: [ directory / 'a' moveTo: directory / 'a/b' ] raise: FileSystemError.
	self assert: (directory / 'a/b/c') exists
]

{ #category : 'tests' }
FileUseTest >> testMovingToAnotherFileSystem [
	| target |
	(directory / 'a/b') ensureCreateFile contents: 'λ'.
	target := FileSystem memory / 'moved'.
	self should: [ directory / 'a' moveTo: target / 'deeper' ] raise: DirectoryDoesNotExist.
	directory / 'a' moveTo: target.
	self assert: { directory childNames. (target / 'b') contents } equals: #( () 'λ' )
]

{ #category : 'tests' }
FileUseTest >> testVersions [
	#( 'log.2.txt' 'log.10.txt' 'log.11.old' 'log.x.txt' ) do: [ :each | (directory / each) createFile ].
	self assert: (directory lastFileFor: 'log' extension: 'txt') basename equals: 'log.10.txt'.
	self assert: (directory / 'log.2.txt') nextVersion basename equals: 'log.11.txt'.
	self assert: (directory / 'plain') createFile nextVersion basename equals: 'plain.1'
]

{ #category : 'tests' }
FileUseTest >> testLocks [
	file lockDuring: [ file binaryReadStreamDo: [ :other | self deny: other tryLock; deny: other tryLockShared ] ].
	file binaryReadStreamDo: [ :one |
		file binaryWriteStreamDo: [ :other |
			self assert: { one tryLockShared. other tryLockShared. other unlock; tryLock } equals: #( true true false ).
			one unlock.
			self assert: other tryLock ] ]
]

{ #category : 'tests' }
FileUseTest >> testALockMakesProcessesTakeTurns [
	| done |
	file contents: '0'.
	done := Semaphore new.
	3 timesRepeat: [ [ 5 timesRepeat: [ file lockDuring: [ file contents: (file contents asInteger + 1) printString ] ]. done signal ] fork ].
	3 timesRepeat: [ done wait ].
	self assert: file contents equals: '15'
]

{ #category : 'tests' }
FileUseTest >> testHandles [
	| handle bytes |
	handle := file openWritable: true.
	handle at: 3 write: #[ 7 8 9 ] startingAt: 2 count: 2; at: 1 put: 5.
	bytes := ByteArray new: 6.
	self assert: (handle at: 1 read: bytes startingAt: 2 count: 5) equals: 4.
	self assert: bytes equals: #[ 0 5 0 8 9 0 ].
	handle close.
	self should: [ handle at: 1 ] raise: FileException
]

{ #category : 'tests' }
FileUseTest >> testGuides [
	| names |
	#( 'a/b/c' 'a/d' 'e' ) do: [ :each | (directory / each) ensureCreateFile ].
	names := [ :selector | '' join: ((CollectVisitor perform: selector with: directory with: #basename) copyWithout: directory basename) ].
	self assert: (#( preorder:collect: postorder:collect: breadthFirst:collect: ) collect: names) equals: #( 'abcde' 'cbdae' 'aebdc' ).
	CopyVisitor copy: directory / 'a' to: directory / 'f'.
	DeleteVisitor delete: directory / 'a'.
	self assert: ((SelectVisitor preorder: directory select: #isFile) collect: [ :each | (each reference relativeTo: directory) pathString ])
		equals: #( 'e' 'f/b/c' 'f/d' )
]

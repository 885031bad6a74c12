"
The name under which Pharo keeps what differs between file systems. Here a FileSystem does that work itself, and a store is a view of one.
"
Class {
	#name : 'FileSystemStore',
	#superclass : 'Object',
	#instVars : [
		'fileSystem'
	],
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'instance creation' }
FileSystemStore class >> on: aFileSystem [
	^ self basicNew setFileSystem: aFileSystem
]

{ #category : 'accessing' }
FileSystemStore class >> delimiter [
	^ $/
]

{ #category : 'accessing' }
FileSystemStore class >> separator [
	^ $:
]

{ #category : 'accessing' }
FileSystemStore class >> isCaseSensitive [
	^ true
]

{ #category : 'initialization' }
FileSystemStore >> setFileSystem: aFileSystem [
	fileSystem := aFileSystem
]

{ #category : 'accessing' }
FileSystemStore >> fileSystem [
	^ fileSystem
]

{ #category : 'accessing' }
FileSystemStore >> delimiter [
	^ fileSystem delimiter
]

{ #category : 'accessing' }
FileSystemStore >> separator [
	^ fileSystem separator
]

{ #category : 'accessing' }
FileSystemStore >> defaultWorkingDirectory [
	^ fileSystem workingDirectoryPath
]

{ #category : 'accessing' }
FileSystemStore >> pathFromString: aString [
	^ fileSystem pathFromString: aString
]

{ #category : 'accessing' }
FileSystemStore >> stringFromPath: aPath [
	^ fileSystem stringFromPath: aPath
]

{ #category : 'accessing' }
FileSystemStore >> checkName: aString fixErrors: fixes [
	^ fileSystem checkName: aString fixErrors: fixes
]

{ #category : 'testing' }
FileSystemStore >> isCaseSensitive [
	^ fileSystem isCaseSensitive
]

{ #category : 'testing' }
FileSystemStore >> isDiskFileSystem [
	^ fileSystem isDiskFileSystem
]

{ #category : 'testing' }
FileSystemStore >> isMemoryFileSystem [
	^ fileSystem isMemoryFileSystem
]

{ #category : 'testing' }
FileSystemStore >> exists: aPath [
	^ fileSystem exists: aPath
]

{ #category : 'testing' }
FileSystemStore >> isFile: aPath [
	^ fileSystem isFile: aPath
]

{ #category : 'testing' }
FileSystemStore >> isDirectory: aPath [
	^ fileSystem isDirectory: aPath
]

{ #category : 'changing' }
FileSystemStore >> createFile: aPath [
	(fileSystem referenceTo: aPath) createFile
]

{ #category : 'changing' }
FileSystemStore >> createDirectory: aPath [
	fileSystem createDirectory: aPath
]

{ #category : 'changing' }
FileSystemStore >> ensureCreateDirectory: aPath [
	fileSystem ensureCreateDirectory: aPath
]

{ #category : 'changing' }
FileSystemStore >> delete: aPath [
	fileSystem delete: aPath
]

{ #category : 'changing' }
FileSystemStore >> rename: aPath to: newPath [
	fileSystem rename: aPath to: newPath
]

{ #category : 'comparing' }
FileSystemStore >> = other [
	^ self class == other class and: [ fileSystem = other fileSystem ]
]

{ #category : 'comparing' }
FileSystemStore >> hash [
	^ fileSystem hash
]

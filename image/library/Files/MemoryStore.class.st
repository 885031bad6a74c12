"
The store of a MemoryFileSystem. A new one is empty.
"
Class {
	#name : 'MemoryStore',
	#superclass : 'FileSystemStore',
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'initialization' }
MemoryStore >> initialize [
	fileSystem := FileSystem memory
]

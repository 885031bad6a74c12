"
Files that live in the image, for tests above all. It fails with the error numbers that a disk would.
"
Class {
	#name : 'MemoryFileSystem',
	#superclass : 'FileSystem',
	#instVars : [
		'top'
	],
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'initialization' }
MemoryFileSystem >> initialize [
	top := MemoryFile directory
]

{ #category : 'testing' }
MemoryFileSystem >> isDiskFileSystem [
	^ false
]

{ #category : 'operations' }
MemoryFileSystem >> statusOf: name followingLinks: aBoolean [
	^ self fileAt: (self pathOf: name) do: [ :file | file status ]
]

{ #category : 'operations' }
MemoryFileSystem >> namesIn: name [
	^ self directoryAt: (self pathOf: name) do: [ :children | children keys sorted ]
]

{ #category : 'operations' }
MemoryFileSystem >> createDirectoryNamed: name [
	^ self
		placeOf: name
		do: [ :children :key |
			(children includesKey: key) ifTrue: [ ^ self existsError ].
			children at: key put: MemoryFile directory.
			nil ]
]

{ #category : 'operations' }
MemoryFileSystem >> deleteNamed: name [
	^ self
		placeOf: name
		do: [ :children :key |
			(children at: key ifAbsent: [ ^ self notFoundError ]) children isEmptyOrNil ifFalse: [
				^ DirectoryIsNotEmpty signalWith: (self referenceTo: name) ].
			children removeKey: key.
			nil ]
]

{ #category : 'operations' }
MemoryFileSystem >> setPermissionsOf: name to: mode [
	^ self fileAt: (self pathOf: name) do: [ :file | file permissions: mode. nil ]
]

{ #category : 'operations' }
MemoryFileSystem >> targetOfLink: name [
	^ self notFoundError
]

{ #category : 'operations' }
MemoryFileSystem >> workingDirectoryName [
	^ '/'
]

{ #category : 'operations' }
MemoryFileSystem >> open: name mode: mode [
	| file |
	file := self placeOf: name do: [ :children :key | self fileNamed: key in: children openedTo: mode ].
	file isInteger ifTrue: [ ^ (FileException forOpening: name code: file) signal ].
	mode == #truncate ifTrue: [ file truncate: 0 ].
	^ MemoryFileStream basicNew setFile: file name: name mode: mode
]

{ #category : 'operations' }
MemoryFileSystem >> attributesOf: name followingLinks: aBoolean [
	^ self fileAt: (self pathOf: name) do: [ :file | file attributes ]
]

{ #category : 'operations' }
MemoryFileSystem >> file: name allows: accessBit [
	| mode |
	mode := self fileAt: (self pathOf: name) do: [ :file | file attributes first ].
	^ mode > 0 and: [ mode anyMask: accessBit * 8r111 ]
]

{ #category : 'operations' }
MemoryFileSystem >> realNameOf: name [
	^ self fileAt: (self pathOf: name) do: [ :file | (self pathOf: name) pathString ]
]

{ #category : 'operations' }
MemoryFileSystem >> setOwnerOf: name user: user group: group followingLinks: aBoolean [
	^ FileAttributeNotSupported signalWith: (self referenceTo: name)
]

{ #category : 'operations' }
MemoryFileSystem >> createLinkNamed: name to: target [
	^ FileAttributeNotSupported signalWith: (self referenceTo: name)
]

{ #category : 'operations' }
MemoryFileSystem >> renameNamed: name to: newName [
	^ self placeOf: name do: [ :children :key |
		| file |
		file := children at: key ifAbsent: [ ^ self notFoundError ].
		self placeOf: newName do: [ :newChildren :newKey |
			children removeKey: key.
			newChildren at: newKey put: file.
			nil ] ]
]

{ #category : 'printing' }
MemoryFileSystem >> referencePrefix [
	^ 'memory://'
]

{ #category : 'error numbers' }
MemoryFileSystem >> notFoundError [
	^ -2
]

{ #category : 'error numbers' }
MemoryFileSystem >> existsError [
	^ -17
]

{ #category : 'error numbers' }
MemoryFileSystem >> notDirectoryError [
	^ -20
]

{ #category : 'error numbers' }
MemoryFileSystem >> isDirectoryError [
	^ -21
]

{ #category : 'accessing' }
MemoryFileSystem >> store [
	^ MemoryStore on: self
]

{ #category : 'comparing' }
MemoryFileSystem >> = other [
	^ self == other
]

{ #category : 'comparing' }
MemoryFileSystem >> hash [
	^ self identityHash
]

{ #category : 'private' }
MemoryFileSystem >> pathOf: name [
	^ (Path root resolve: name) canonicalize
]

{ #category : 'private' }
MemoryFileSystem >> fileAt: aPath do: aBlock [
	aPath isRoot ifTrue: [ ^ aBlock value: top ].
	^ self
		directoryAt: aPath parent
		do: [ :children | aBlock value: (children at: aPath basename ifAbsent: [ ^ self notFoundError ]) ]
]

{ #category : 'private' }
MemoryFileSystem >> directoryAt: aPath do: aBlock [
	^ self fileAt: aPath do: [ :file | file children ifNil: [ self notDirectoryError ] ifNotNil: aBlock ]
]

{ #category : 'private' }
MemoryFileSystem >> placeOf: name do: aBlock [
	"aBlock takes the children of the parent directory, and the key that name has among them."
	| path |
	path := self pathOf: name.
	path isRoot ifTrue: [ ^ self existsError ].
	^ self directoryAt: path parent do: [ :children | aBlock value: children value: path basename ]
]

{ #category : 'private' }
MemoryFileSystem >> entryClass [
	^ MemoryDirectoryEntry
]

{ #category : 'private' }
MemoryFileSystem >> symlinkEntryClass [
	^ MemoryDirectoryEntry
]

{ #category : 'private' }
MemoryFileSystem >> fileNamed: key in: children openedTo: mode [
	| file |
	file := children at: key ifAbsent: [
		^ mode == #read ifTrue: [ self notFoundError ] ifFalse: [ children at: key put: MemoryFile new ] ].
	mode == #new ifTrue: [ ^ self existsError ].
	^ file children ifNil: [ file ] ifNotNil: [ self isDirectoryError ]
]

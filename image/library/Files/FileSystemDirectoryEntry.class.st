"
What a file was like when it was first asked about: its kind, size, times and owner. Other messages go to its reference.
statAttributes is an Array as FileSystem>>attributesOf:followingLinks: answers it.
"
Class {
	#name : 'FileSystemDirectoryEntry',
	#superclass : 'Object',
	#instVars : [
		'reference',
		'statAttributes'
	],
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'instance creation' }
FileSystemDirectoryEntry class >> reference: aReference [
	^ self reference: aReference statAttributes: nil
]

{ #category : 'instance creation' }
FileSystemDirectoryEntry class >> reference: aReference statAttributes: anArray [
	^ self basicNew setReference: aReference attributes: anArray
]

{ #category : 'instance creation' }
FileSystemDirectoryEntry class >> fileSystem: aFileSystem path: aPath [
	^ self reference: (aFileSystem referenceTo: aPath)
]

{ #category : 'testing' }
FileSystemDirectoryEntry class >> exists: aPath in: aFileSystem [
	^ aFileSystem exists: aPath
]

{ #category : 'initialization' }
FileSystemDirectoryEntry >> setReference: aReference attributes: anArray [
	reference := aReference.
	statAttributes := anArray
]

{ #category : 'names' }
FileSystemDirectoryEntry >> reference [
	^ reference
]

{ #category : 'names' }
FileSystemDirectoryEntry >> asFileReference [
	^ reference
]

{ #category : 'names' }
FileSystemDirectoryEntry >> name [
	^ self basename
]

{ #category : 'names' }
FileSystemDirectoryEntry >> basename [
	^ reference basename
]

{ #category : 'names' }
FileSystemDirectoryEntry >> extension [
	^ reference extension
]

{ #category : 'names' }
FileSystemDirectoryEntry >> fullName [
	^ reference fullName
]

{ #category : 'names' }
FileSystemDirectoryEntry >> pathString [
	^ reference pathString
]

{ #category : 'names' }
FileSystemDirectoryEntry >> pathSegments [
	^ reference pathSegments
]

{ #category : 'names' }
FileSystemDirectoryEntry >> targetPath [
	"Only the entry of a link itself has one."
	^ FileAttributeNotSupported signalWith: reference
]

{ #category : 'names' }
FileSystemDirectoryEntry >> targetFileReference [
	^ reference fileSystem referenceTo: self targetPath
]

{ #category : 'attributes' }
FileSystemDirectoryEntry >> statAttributes [
	^ statAttributes ifNil: [ statAttributes := reference check: (reference attributesFollowingLinks: self followsLinks) ]
]

{ #category : 'attributes' }
FileSystemDirectoryEntry >> mode [
	^ self statAttributes at: 1
]

{ #category : 'attributes' }
FileSystemDirectoryEntry >> permissions [
	^ FileSystemPermission posixPermissions: self posixPermissions
]

{ #category : 'attributes' }
FileSystemDirectoryEntry >> permissions: permissions [
	reference permissions: permissions.
	statAttributes := nil
]

{ #category : 'attributes' }
FileSystemDirectoryEntry >> posixPermissions [
	^ self mode bitAnd: 8r777
]

{ #category : 'attributes' }
FileSystemDirectoryEntry >> size [
	^ self isDirectory ifTrue: [ 0 ] ifFalse: [ self statAttributes at: 2 ]
]

{ #category : 'attributes' }
FileSystemDirectoryEntry >> modificationTime [
	^ self timeAt: 3
]

{ #category : 'attributes' }
FileSystemDirectoryEntry >> modification [
	^ self modificationTime
]

{ #category : 'attributes' }
FileSystemDirectoryEntry >> accessTime [
	^ self timeAt: 4
]

{ #category : 'attributes' }
FileSystemDirectoryEntry >> changeTime [
	^ self timeAt: 5
]

{ #category : 'attributes' }
FileSystemDirectoryEntry >> creationTime [
	^ self timeAt: 6
]

{ #category : 'attributes' }
FileSystemDirectoryEntry >> creation [
	^ self creationTime
]

{ #category : 'attributes' }
FileSystemDirectoryEntry >> uid [
	^ self numberAt: 7
]

{ #category : 'attributes' }
FileSystemDirectoryEntry >> gid [
	^ self numberAt: 8
]

{ #category : 'attributes' }
FileSystemDirectoryEntry >> inode [
	^ self numberAt: 9
]

{ #category : 'attributes' }
FileSystemDirectoryEntry >> deviceId [
	^ self numberAt: 10
]

{ #category : 'attributes' }
FileSystemDirectoryEntry >> numberOfHardLinks [
	^ self numberAt: 11
]

{ #category : 'testing' }
FileSystemDirectoryEntry >> exists [
	^ reference exists
]

{ #category : 'testing' }
FileSystemDirectoryEntry >> isFIFO [
	^ self type = 1
]

{ #category : 'testing' }
FileSystemDirectoryEntry >> isCharacter [
	^ self type = 2
]

{ #category : 'testing' }
FileSystemDirectoryEntry >> isDirectory [
	^ self type = 4
]

{ #category : 'testing' }
FileSystemDirectoryEntry >> isBlock [
	^ self type = 6
]

{ #category : 'testing' }
FileSystemDirectoryEntry >> isRegular [
	^ self type = 8
]

{ #category : 'testing' }
FileSystemDirectoryEntry >> isSocket [
	^ self type = 12
]

{ #category : 'testing' }
FileSystemDirectoryEntry >> isSymlink [
	^ reference isSymlink
]

{ #category : 'testing' }
FileSystemDirectoryEntry >> isFile [
	^ self isDirectory not
]

{ #category : 'testing' }
FileSystemDirectoryEntry >> isHidden [
	^ reference isHidden
]

{ #category : 'testing' }
FileSystemDirectoryEntry >> isReadable [
	^ reference isReadable
]

{ #category : 'testing' }
FileSystemDirectoryEntry >> isWritable [
	^ reference isWritable
]

{ #category : 'testing' }
FileSystemDirectoryEntry >> isExecutable [
	^ reference isExecutable
]

{ #category : 'streams' }
FileSystemDirectoryEntry >> readStream [
	^ reference readStream
]

{ #category : 'streams' }
FileSystemDirectoryEntry >> readStreamDo: aBlock [
	^ reference readStreamDo: aBlock
]

{ #category : 'streams' }
FileSystemDirectoryEntry >> writeStream [
	^ reference writeStream
]

{ #category : 'forwarding' }
FileSystemDirectoryEntry >> doesNotUnderstand: aMessage [
	^ (reference respondsTo: aMessage selector)
		ifTrue: [ aMessage sendTo: reference ]
		ifFalse: [ super doesNotUnderstand: aMessage ]
]

{ #category : 'comparing' }
FileSystemDirectoryEntry >> = other [
	^ self class == other class and: [ reference = other reference ]
]

{ #category : 'comparing' }
FileSystemDirectoryEntry >> hash [
	^ reference hash
]

{ #category : 'printing' }
FileSystemDirectoryEntry >> printOn: aStream [
	aStream nextPutAll: 'DirectoryEntry: '; nextPutAll: self fullName
]

{ #category : 'private' }
FileSystemDirectoryEntry >> followsLinks [
	^ true
]

{ #category : 'private' }
FileSystemDirectoryEntry >> type [
	^ self mode bitShift: -12
]

{ #category : 'private' }
FileSystemDirectoryEntry >> numberAt: index [
	^ (self statAttributes at: index) ifNil: [ FileAttributeNotSupported signalWith: reference ]
]

{ #category : 'private' }
FileSystemDirectoryEntry >> timeAt: index [
	| microseconds |
	microseconds := self statAttributes at: index.
	^ ((DateAndTime fromUnixTime: microseconds // 1000000) + (Duration nanoSeconds: microseconds \\ 1000000 * 1000)) asLocal
]
